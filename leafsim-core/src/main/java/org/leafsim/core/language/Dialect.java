package org.leafsim.core.language;

import java.util.Map;

/**
 * What the components of one kind of model take for granted.
 *
 * @param seconds rates are per this many seconds
 * @param reported a flow is reported as this many times its rate, in {@code flowUnit}
 * @param aliases shared names that stand for others, so that two models can be in one system
 */
public record Dialect(double seconds, double reported, String flowUnit, Map<String, String> aliases) {
    public String actual(String name) {
        return aliases.getOrDefault(name, name);
    }

    public Input actual(Input input) {
        return aliases.containsKey(input.key()) ? input.withKey(actual(input.key())) : input;
    }
}
