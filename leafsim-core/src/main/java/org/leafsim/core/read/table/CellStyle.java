package org.leafsim.core.read.table;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;

/** How a workbook's number is meant. A table holds it as the text that the sheet shows, and formulas read the number back. */
enum CellStyle {
    NUMBER,
    PERCENT,
    DATE;

    private static final Pattern MOMENT = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(T[\\d:.]+Z?)?");
    private static final double MILLIS_A_DAY = 86_400_000;

    String show(String stored, LocalDateTime epoch) {
        double value = Cells.number(stored, false);
        if (Double.isNaN(value)) {
            return Cells.clean(stored);
        }
        if (this == PERCENT && Double.isFinite(value)) {
            return BigDecimal.valueOf(value).movePointRight(2).toString().replaceFirst("^([^E]*)$", "$1e0") + "%";
        }
        if (this != DATE || !(value >= 0 && value < 1e6)) {
            // With an exponent, a stored number can never be taken for one with a thousands point.
            return stored.contains("E") || stored.contains("e") ? stored : stored + "e0";
        }
        long millis = Math.round(value * MILLIS_A_DAY);
        if (value < 366) { // A time of day, or a duration.
            return String.format(
                    Locale.ROOT, "%02d:%02d:%06.3f", millis / 3_600_000, millis / 60_000 % 60, millis % 60_000 / 1e3);
        }
        return epoch.plus(Duration.ofMillis(millis)).format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }

    /** NaN for text. */
    static double stored(String shown, LocalDateTime epoch) {
        boolean moment = MOMENT.matcher(shown).matches();
        if (moment || Stamp.isClockOnly(shown)) {
            double seconds = Stamp.parse(shown, Stamp.Order.YEAR_FIRST);
            return 1000 * (seconds - (moment ? epoch.toEpochSecond(ZoneOffset.UTC) : 0)) / MILLIS_A_DAY;
        }
        return Cells.number(shown, false) / (shown.endsWith("%") ? 100 : 1);
    }
}
