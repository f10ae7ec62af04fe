package org.leafsim.core.fit.observed;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leafsim.core.data.Dataset;
import org.leafsim.core.language.Input;
import org.leafsim.core.read.measure.Absent;
import org.leafsim.core.run.Setup;
import org.leafsim.core.text.Numbers;

/** What to say where a driver's default stands in for a column that the data lack. */
final class StandIns {
    /** Any gas-exchange system records these. */
    private static final List<String> USUALLY_MEASURED = List.of("ppfd", "ca", "ds", "tLeaf");

    private StandIns() {}

    static List<String> notes(List<Setup> setups) {
        String defaults = defaults(setups)
                .filter(driver -> USUALLY_MEASURED.contains(driver.key()))
                .map(StandIns::value)
                .collect(Collectors.joining(", "));
        return defaults.isEmpty() ? List.of() : List.of("For want of a column, the model has " + defaults + ".");
    }

    /** Where an unused column may be the very driver. */
    static List<String> warnings(List<Setup> setups, Dataset data) {
        Map<String, Input> defaults =
                defaults(setups).collect(Collectors.toMap(Input::key, driver -> driver, (first, second) -> first));
        List<String> warnings = new ArrayList<>();
        for (Absent absent : data.absent()) {
            Input standard = defaults.get(absent.key());
            if (standard != null && (absent.likely() || USUALLY_MEASURED.contains(absent.key()))) {
                warnings.add("The default " + value(standard) + " stands in, since " + data.name()
                        + " has no such column that was recognised. " + absent.advice());
            } else if (absent.likely()
                    && setups.stream()
                            .anyMatch(setup -> setup.forcing().courses().containsKey(absent.key()))) {
                warnings.add("In " + data.name() + ", " + absent.key() + " is worked out from other columns. "
                        + absent.advice());
            }
        }
        return warnings;
    }

    private static Stream<Input> defaults(List<Setup> setups) {
        return setups.stream()
                .flatMap(setup -> setup.structure().equations().namedDrivers().stream()
                        .filter(driver -> !setup.forcing().courses().containsKey(driver.key())))
                .distinct();
    }

    private static String value(Input driver) {
        return driver.key() + " = " + Numbers.withUnit(driver.standard(), driver.unit());
    }
}
