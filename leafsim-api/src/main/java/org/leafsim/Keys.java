package org.leafsim;

import java.io.Serializable;
import org.leafsim.core.catalog.Glossary;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.coupled.CoupledLeaf;
import org.leafsim.core.language.Input;

/** What a typed key means. Both models have a {@code kScarce}, so its text alone does not say. */
final class Keys {
    private Keys() {}

    /** The key's text in this model. */
    static String in(Structure model, Key key) {
        if (!model.isLeaf()
                && (key instanceof LeafParameter
                        || key instanceof LeafOutput
                        || key instanceof LeafDriver
                        || key instanceof WeatherDriver)) {
            throw new IllegalArgumentException(key.key() + " is a key of the leaf here, and this is a mitochondrion.");
        }
        return model.isLeaf() && ofMitochondrion(key) ? CoupledLeaf.INSIDE_A_LEAF.actual(key.key()) : key.key();
    }

    static Glossary.Entry entry(Key key) {
        return ofMitochondrion(key) ? Glossary.mitochondrion(key.key()) : Glossary.leaf(key.key());
    }

    private static boolean ofMitochondrion(Key key) {
        return key instanceof MitochondrionParameter
                || key instanceof MitochondrionOutput
                || (key instanceof Parameter parameter && !parameter.origin.ofLeaf());
    }

    /** A parameter or a driver, and the kind of model that it was taken from. */
    record Origin(Input input, boolean ofLeaf, boolean isDriver) implements Serializable {}
}
