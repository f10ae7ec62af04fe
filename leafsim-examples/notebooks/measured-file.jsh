// From a file to a fitted leaf. The sample is synthetic; put the path of your own log here.
var log = Measurements.read(Path.of("leafsim-examples/samples/induction.csv"));
System.out.println(log);

var leaf = Leaf.typical();
System.out.println(Comparison.ofSeries(leaf, log));

var fit = Calibration.of(leaf).against(log).run();
System.out.println(fit);
var fitted = Simulation.of(fit.model()).in(log.environment()).run(log.duration());
log.over(fitted.plot("uptake", "gsw")).save(Path.of("target", "measured.png"));
