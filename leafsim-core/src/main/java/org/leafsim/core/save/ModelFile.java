package org.leafsim.core.save;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.catalog.Presets;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.language.Input;
import org.leafsim.core.leaf.LeafModel;
import org.leafsim.core.mito.Medium;
import org.leafsim.core.text.Suggestions;

/**
 * A model's parameter file, which a person may write or edit. A saved one has every parameter, so that a later change of
 * a default cannot change it.
 */
public final class ModelFile {
    public static final String LEAF = "leaf";
    public static final String MITOCHONDRION = "mitochondrion";
    public static final String CANOPY = "canopy";

    private static final String PARAMETER = "parameter.";
    private static final String BASE = "base";

    /** Shows that a file which lists its own components was not cut off, and so has lost no values. */
    private static final String END = "end";

    private ModelFile() {}

    public static void save(Path path, Configuration configuration) {
        SavedText text = new SavedText();
        put(text, configuration);
        text.put(END, "of file");
        text.save(path, kind(configuration.structure()), false);
    }

    public static Configuration load(Path path, String kind) {
        boolean leaf = !kind.equals(MITOCHONDRION);
        return SavedText.load(path, kind, false, text -> {
            if (text.version() < 2) {
                return takeValues(text, SavedStructure.takeFormat1(text)).finished();
            }
            Structure structure =
                    SavedStructure.take(text, takeBase(text, leaf), leaf ? Medium.CELL : Medium.OPEN_CHAMBER);
            if (!kind(structure).equals(kind)) {
                throw new IllegalArgumentException("it holds a " + kind(structure) + ", not a " + kind
                        + ". Only a canopy has the line \"canopy.layers = 3\".");
            }
            List<String> given = text.keysUnder(PARAMETER);
            Configuration configuration = takeValues(text, structure);
            for (String key : text.keysUnder("")) { // A person leaves out the prefix.
                if (given.contains(key)) {
                    throw new IllegalArgumentException(key + " is given twice, also as " + PARAMETER + key + ".");
                }
                configuration = takeValue(text, key, key, configuration);
            }
            return configuration.finished();
        });
    }

    static void put(SavedText text, Configuration configuration) {
        text.remark("Components, in order");
        SavedStructure.put(text, configuration.structure());
        text.remark("Parameters");
        for (Input parameter : configuration.structure().parameters().values()) {
            String unit = parameter.unit().isEmpty() ? "" : parameter.unit() + ": ";
            text.put(
                    PARAMETER + parameter.key(),
                    configuration.value(parameter.key()),
                    (unit + parameter.description()).strip());
        }
        configuration.unused().forEach(key -> text.put(PARAMETER + key, configuration.value(key), "unused"));
    }

    /** A parameter that the file lacks, as one that is newer than the file, has its default. */
    static Configuration takeValues(SavedText text, Structure structure) {
        Configuration configuration = Configuration.of(structure);
        for (String key : text.keysUnder(PARAMETER)) {
            configuration = takeValue(text, PARAMETER + key, key, configuration);
        }
        return configuration;
    }

    private static Configuration takeValue(SavedText text, String entry, String key, Configuration configuration) {
        return text.take(entry, value -> configuration.with(key, SavedText.number(value)));
    }

    private static Optional<Structure> takeBase(SavedText text, boolean leaf) {
        boolean whole = text.has(END) && text.take(END).equals("of file");
        Map<String, Structure> presets = new TreeMap<>(Presets.named(leaf));
        if (leaf && text.version() < 3) {
            presets.put("typical", new Structure(LeafModel.typicalOfFormat2(), List.of(), Medium.CELL));
        }

        if (text.has(BASE)) {
            String name = text.take(BASE);
            return Optional.of(Optional.ofNullable(presets.get(name.toLowerCase(Locale.ROOT)))
                    .orElseThrow(() -> Suggestions.unknown(BASE, name, presets.keySet())));
        }
        if (!SavedStructure.isIn(text)) {
            throw new IllegalArgumentException("it does not say which equations it has. Add the line \"base = "
                    + String.join("\" or \"base = ", presets.keySet()) + "\".");
        }
        if (!whole) {
            throw new IllegalArgumentException("it is truncated: it lacks the line \"end = of file\".");
        }
        return Optional.empty();
    }

    private static String kind(Structure structure) {
        return structure.isCanopy() ? CANOPY : structure.isLeaf() ? LEAF : MITOCHONDRION;
    }
}
