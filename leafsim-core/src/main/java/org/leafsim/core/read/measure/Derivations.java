package org.leafsim.core.read.measure;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.leafsim.core.read.table.Cells;
import org.leafsim.core.text.Rows;

/** Works out the model's quantities from whichever columns a file has, each by its own rule. */
final class Derivations {
    private final Source file;
    private final Finder finder;
    private final Temperature temperature;
    private final Humidity humidity;
    private final Light light;

    Derivations(Source file) {
        this.file = file;
        finder = file.finder;
        temperature = new Temperature(file);
        humidity = new Humidity(file, temperature);
        light = new Light(file);
    }

    /** All that the file has or should have. */
    List<Measure> all() {
        Map<Quantity, Measure> all = new LinkedHashMap<>();
        Map<Quantity, double[]> read = new LinkedHashMap<>();
        for (Quantity quantity : wanted()) {
            Outcome<double[]> outcome = file.once(quantity, () -> workOut(quantity));
            outcome.value().ifPresent(values -> read.put(quantity, values));
            // A column that has a lesser driver's key as its name is reached by that.
            boolean offered = Quantity.OFFERED.contains(quantity)
                    || (read.containsKey(quantity)
                            && finder.columns
                                    .lookUp(quantity.key)
                                    .filter(own -> !finder.isOther(own))
                                    .isEmpty());
            if (outcome.exists()) {
                all.put(quantity, measure(quantity, outcome, offered));
            }
            if (!offered && !outcome.problem().isEmpty()) {
                finder.notes.add(quantity.notTaken(outcome.problem()));
            }
        }
        if (!finder.format.isOwn()) {
            Screen.setWildAside(finder, read, !file.outdoors && read.containsKey(Quantity.A));
        }
        if (!all.containsKey(Quantity.OXYGEN) && !all.containsKey(Quantity.DS) && !file.daily) {
            Outcome.of(humidity::coldDefault)
                    .value()
                    .ifPresent(ds -> all.put(Quantity.DS, measure(Quantity.DS, new Outcome<>(ds, ""), false)));
        }
        // Only a fit asks for a flux, so nothing is noted of it.
        Converter quiet = new Converter(finder, new HashSet<>());
        Quantity.FLUXES.forEach(flux -> all.put(flux, measure(flux, Outcome.of(() -> quiet.read(flux)), false)));
        return List.copyOf(all.values());
    }

    /** Of the lesser drivers, a chamber has only its pressure and its boundary layer. */
    private List<Quantity> wanted() {
        List<Quantity> lesser = file.outdoors ? Quantity.LESSER : List.of(Quantity.PRESSURE, Quantity.GBW);
        return Stream.concat(Quantity.OFFERED.stream(), lesser.stream()).toList();
    }

    private Measure measure(Quantity quantity, Outcome<double[]> values, boolean offered) {
        return new Measure(quantity, values, offered, !finder.has(quantity), Stamping.isSample(finder, quantity));
    }

    private Optional<double[]> workOut(Quantity quantity) {
        return switch (quantity) {
            case GSW -> conductance();
            case CA -> file.converter.read(quantity).or(this::co2OfHeader);
            case PRESSURE -> file.pressure();
            case GBW -> boundaryLayer();
            case PHI_PS2, ETR, NPQ, ABSORPTANCE -> Fluorescence.read(finder, quantity);
            case PPFD -> light.photons().required();
            case SHORTWAVE -> light.shortwave().required();
            case SUN_HEIGHT -> light.sunHeight();
            case DIFFUSE_SHARE -> light.diffuseShare();
            case DS -> humidity.difference().required();
            case RH -> humidity.percent();
            case VAPOUR_PRESSURE -> humidity.vapour();
            case T_LEAF -> temperature.leaf().required();
            case T_AIR -> temperature.air();
            case T_MIN, T_MAX -> temperature.extreme(quantity);
            case O2, OXYGEN -> new Oxygen(finder, file.converter).read(quantity);
            default -> file.converter.read(quantity);
        };
    }

    private Optional<double[]> conductance() {
        Optional<Found> water = finder.find(Quantity.GSW).filter(found -> !finder.isMapped(Quantity.GSC));
        boolean bare = water.filter(found -> found.plain().equals("gs")).isPresent() && !finder.isMapped(Quantity.GSW);
        if (water.isEmpty()
                || (bare && finder.format.isOwn())
                || Cells.fold(water.get().unit).matches("(?i).*co2.*")) {
            Optional<double[]> toCo2 = file.converter.read(water.isEmpty() ? Quantity.GSC : Quantity.GSW);
            return finder.noted(toCo2, "gsw is 1.6 times the conductance to CO2.")
                    .map(values -> Rows.map(values, x -> 1.6 * x));
        }
        if (bare && !finder.format.is("instrument")) {
            finder.notes.add(
                    "\"gs\" was taken to be the conductance to water; reader().column(\"gsc\", \"gs\") says it is to CO2.");
        }
        return file.converter.read(Quantity.GSW);
    }

    private Optional<double[]> co2OfHeader() {
        return finder.noted(
                finder.stated("co2").map(ca -> Rows.constant(finder.table.size(), ca)),
                "ca is the CO2 in the file's header.");
    }

    /** An instrument that gives one side's adds the two by its stomatal ratio K. */
    private Optional<double[]> boundaryLayer() {
        Optional<double[]> given = file.converter.read(Quantity.GBW);
        if (given.isEmpty() || !finder.columns.maker().is("one-sided")) {
            return given;
        }
        double[] ratios = new Settings(finder.columns).of("K").orElse(Rows.constant(given.get().length, 0.5));
        finder.notes.add(
                "As a driver, gbw is the instrument's for one side, taken over both with its stomatal ratio (0.5 unless the file gives K).");
        return Optional.of(Rows.combine(given.get(), ratios, (side, k) -> side * (k + 1) * (k + 1) / (k * k + 1)));
    }
}
