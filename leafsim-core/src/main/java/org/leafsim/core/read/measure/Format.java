package org.leafsim.core.read.measure;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.leafsim.core.read.table.RawTable;

/** The kinds of file that have conventions of their own. Any other is a plain table. */
enum Format {
    LI_6800("LI-6800"),
    LI_6400("LI-6400"),
    WALZ("Walz GFS-3000"),
    CIRAS("CIRAS"),
    TOA5("Campbell TOA5"),
    FLUXNET("FLUXNET or AmeriFlux"),
    OROBOROS("Oroboros"),
    LEAFSIM("leafsim"),
    TABLE("table");

    final String title;

    Format(String title) {
        this.title = title;
    }

    static Format of(RawTable table) {
        Set<String> names = table.columns().stream()
                .map(column -> Quantity.simplify(Heading.of(column).name()))
                .collect(Collectors.toSet());
        String opening = table.remarks().isEmpty() ? "" : table.remarks().get(0).first();
        if (opening.equalsIgnoreCase("TOA5")) {
            return TOA5;
        }
        if (opening.equalsIgnoreCase("[Header]") || names.containsAll(List.of("obs", "elapsed", "gsw"))) {
            return LI_6800;
        }
        if (names.containsAll(List.of("photo", "cond"))) {
            return LI_6400;
        }
        if (names.contains("gh2o")) {
            return WALZ;
        }
        if (names.containsAll(List.of("co2r", "pari", "gs"))) {
            return CIRAS;
        }
        if (names.contains("timestampstart") || names.contains("vpdf")) {
            return FLUXNET;
        }
        if (names.stream().anyMatch(name -> name.contains("o2concentration"))) {
            return OROBOROS;
        }
        boolean ours = table.columns().get(0).heading().equals("seconds [s]")
                || names.containsAll(List.of("seconds", "psisoil"));
        return ours ? LEAFSIM : TABLE;
    }

    /** The unit that a name stands for in this format, where the file itself gives none. */
    Optional<Unit> convention(Quantity quantity, String name) {
        String word = Quantity.simplify(name);
        return Optional.ofNullable(
                switch (quantity) {
                    case GSW ->
                        this == CIRAS || word.equals("gh2o") ? Unit.MILLIMOL_FLUX : isLicor() ? Unit.MOL_FLUX : null;
                    case VPD ->
                        this == FLUXNET || word.startsWith("vpdf")
                                ? Unit.HECTOPASCAL
                                : word.startsWith("vpdl") ? Unit.KILOPASCAL : null;
                    case SHORTWAVE -> word.equals("slrkw") ? Unit.KILOWATT : null;
                    case O2 -> isLicor() ? Unit.PERCENT : this == LEAFSIM ? Unit.PER_MILLE : null;
                    case RH -> this == TABLE || this == TOA5 ? null : Unit.PERCENT;
                    case TIME ->
                        word.equals("minutes")
                                ? Unit.MINUTE
                                : word.equals("time") || word.equals("t") ? null : Unit.SECOND;
                    case A, CI, CA, PPFD, T_LEAF, T_AIR -> this == TABLE || this == TOA5 ? null : quantity.scale.own;
                    default -> null;
                });
    }

    boolean isLicor() {
        return this == LI_6800 || this == LI_6400;
    }
}
