package org.leafsim.core.language;

/** Something a result reports, in its public unit. */
public record Output(String key, String unit, String description, Expr value) {}
