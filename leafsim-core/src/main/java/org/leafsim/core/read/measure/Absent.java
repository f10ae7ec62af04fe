package org.leafsim.core.read.measure;

import java.io.Serializable;
import java.util.List;

/**
 * A driver or a measured quantity that a file lacks, while it has unused columns whose unit and values would suit.
 *
 * @param columns their headings, the likeliest first; never empty
 * @param likely whether the first one's name suggests the quantity too
 */
public record Absent(String key, List<String> columns, boolean likely) implements Serializable {
    /** The call that maps the likeliest column. */
    public String call() {
        String humidity = columns.get(0).matches("(?i).*(rh|hum|%).*") ? "rh" : "vpd";
        String column = "\", \"" + columns.get(0) + "\")";
        return "Measurements.reader().column(\"" + (key.equals("ds") ? humidity : key) + column
                + (key.equals("ppfd") ? " or, for all of the sun's radiation, column(\"shortwave" + column : "");
    }

    /** Sentences that name the columns, the call that maps one, and the call that says that none is meant. */
    public String advice() {
        return "Left unused: " + Found.quoted(columns) + ". If one is " + (key.equals("ds") ? "the humidity" : key)
                + ", say so, as in " + call() + "; if none is, ignore(\"" + key + "\").";
    }
}
