package org.leafsim.core.leaf;

import java.util.List;

/** The processes that analyses look for. Each is also the slot of the component that mainly stands for it. */
public final class Roles {
    public static final String STOMATA = "stomata";
    public static final String ACTIVATION = "activation";
    public static final String ELECTRON_TRANSPORT = "electron transport";
    public static final String QUENCHING = "quenching";
    public static final List<String> ALL = List.of(STOMATA, ACTIVATION, ELECTRON_TRANSPORT, QUENCHING);

    private Roles() {}
}
