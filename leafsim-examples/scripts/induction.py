"""From the project's root, after: mvn -q package -Pjars -DskipTests"""

import jpype
import pandas

jars = ["target/jars/*", "/usr/share/java/org.jpype.jar"]  # Debian keeps JPype's there.
jpype.startJVM(classpath=jars, convertStrings=True)
leafsim = jpype.JPackage("org").leafsim
log = leafsim.data.Measurements.read("leafsim-examples/samples/induction.csv")
fit = leafsim.analysis.Calibration.of(leafsim.Leaf.typical()).against(log).run()
result = leafsim.Simulation.of(fit.model()).under(log.environment()).run(2400)
columns = {key: list(result.values(key)) for key in result.keys()}
frame = pandas.DataFrame(columns, index=list(result.seconds()))
print(frame[["ppfd", "A", "gsw"]].tail(3))
