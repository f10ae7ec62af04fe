package org.leafsim.core.write.saved;

import java.nio.file.Path;
import java.util.Map;
import org.leafsim.core.catalog.Configuration;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.language.Input;
import org.leafsim.core.mito.Medium;

/** A saved model. Every parameter is written, so that a later change of a default cannot change it. */
public final class ModelFile {
    private ModelFile() {}

    public static void save(Path path, Configuration configuration) {
        SavedText text = new SavedText();
        put(text, configuration);
        text.save(path, kind(configuration.structure().isLeaf()));
    }

    public static Configuration load(Path path, boolean leaf) {
        return SavedText.load(path, kind(leaf), ModelFile::take);
    }

    static void put(SavedText text, Configuration configuration) {
        Structure structure = configuration.structure();
        text.put("leaf", structure.leaf().name());
        text.put("mitochondrion", structure.mitochondrion().name());
        text.put("medium", structure.medium().name());
        for (Input parameter : structure.equations().parameters()) {
            text.put("parameter." + parameter.key(), configuration.value(parameter.key()), parameter.unit());
        }
        configuration.unused().forEach(key -> text.put("parameter." + key, configuration.value(key), "unused"));
    }

    static Configuration take(SavedText text) {
        Structure structure = new Structure(
                Structure.LeafKind.valueOf(text.take("leaf")),
                Structure.MitoKind.valueOf(text.take("mitochondrion")),
                Medium.valueOf(text.take("medium")));
        Configuration configuration = new Configuration(structure, Map.of());
        for (String key : text.keysUnder("parameter.")) {
            configuration = configuration.with(key, text.takeNumber("parameter." + key));
        }
        return configuration;
    }

    private static String kind(boolean leaf) {
        return leaf ? "leaf" : "mitochondrion";
    }
}
