package org.leafsim.core.read.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.leafsim.core.read.table.TextLayout;

/** What is particular to one kind of file. {@link Format} fills one in for each, and it is not changed afterwards. */
final class Source {
    /** A name that stands for a quantity here, with the unit that it has unless the file states one. */
    record Alias(Quantity quantity, String word, String unit) {}

    final List<Alias> aliases = new ArrayList<>();
    final List<List<String>> telltales = new ArrayList<>();

    @Nullable
    Pattern opening;

    @Nullable
    TextLayout layout;

    @Nullable
    Pattern site;

    @Nullable
    Pattern refused;

    String refusal = "";
    Stamping stamping = Stamping.NONE;
    boolean onlyRadiationIsMean;
    boolean modelUnits;
    boolean typicalYear;

    /** It is known by this in its first lines. */
    Source opening(String regex) {
        opening = Pattern.compile(regex);
        return this;
    }

    /** It is known by having all of these columns. Each call adds another such set. */
    Source having(String words) {
        telltales.add(List.of(words.split(" ", -1)));
        return this;
    }

    /** Needs an {@link #opening}. */
    Source laidOut(TextLayout own) {
        layout = own;
        return this;
    }

    Source column(Quantity quantity, String words, String unit) {
        Stream.of(words.split(" ", -1)).forEach(word -> aliases.add(new Alias(quantity, word, unit)));
        return this;
    }

    /** The unit of a quantity, under any of its usual names. */
    Source unit(Quantity quantity, String unit) {
        return column(quantity, "", unit);
    }

    /** Fluxes, CO2, light and temperature are in the model's units, and humidity is in percent. */
    Source inUsualUnits() {
        modelUnits = true;
        return unit(Quantity.RH, "%");
    }

    Source means(Stamping where) {
        stamping = where;
        return this;
    }

    /** The other columns are readings at the row's time. */
    Source radiationMeans(Stamping where) {
        onlyRadiationIsMean = true;
        return means(where);
    }

    /** Its years have no 29 February. */
    Source ofTypicalYears() {
        typicalYear = true;
        return this;
    }

    /** The groups {@code lat}, {@code height}, and perhaps {@code lon} and {@code zone}, in its remarks, whose cells are joined by tabs. */
    Source site(String regex) {
        site = Pattern.compile(regex);
        return this;
    }

    Source refusing(String remarks, String reason) {
        refused = Pattern.compile(remarks);
        refusal = reason;
        return this;
    }
}
