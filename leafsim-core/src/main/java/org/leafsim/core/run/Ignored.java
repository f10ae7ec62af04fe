package org.leafsim.core.run;

import java.util.List;
import org.leafsim.core.catalog.Forcing;
import org.leafsim.core.catalog.Structure;
import org.leafsim.core.host.Log;

/** Says which of the drivers that were given a model does not read. */
public final class Ignored {
    private Ignored() {}

    /** Logs them, and returns the drivers that it reads. */
    public static Forcing reported(Forcing forcing, Structure structure) {
        List<String> ignored = forcing.ignoredBy(structure.equations());
        if (!ignored.isEmpty()) {
            Log.warnOnce(Ignored.class, describe(ignored));
        }
        return forcing.readBy(structure.equations());
    }

    public static String describe(List<String> ignored) {
        return "The model ignores " + String.join(", ", ignored)
                + ": it computes them itself, or no component reads them."
                + (ignored.contains("tAir") || ignored.contains("wind")
                        ? " A leaf reads the weather once it has energyBalance()."
                        : "")
                + (ignored.contains("tLeaf") || ignored.contains("ds")
                        ? " A leaf with energyBalance() takes the air's temperature and humidity."
                        : "");
    }
}
