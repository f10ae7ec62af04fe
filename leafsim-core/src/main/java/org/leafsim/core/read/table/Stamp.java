package org.leafsim.core.read.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leafsim.core.weather.Sun;

/** Reads dates and clock times as seconds. What cannot be read is NaN. */
public final class Stamp {

    private static final String MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec ";
    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(?<![\\d:+])(\\d{1,4}):(\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))? ?([ap]m)? ?(?:z|utc|gmt)?(?:([-+])(\\d\\d):?(\\d\\d)?)?$");
    private static final Pattern DATE = Pattern.compile(
            "(?i)(?:[a-z]{3,9},? (?=\\w+\\W+\\w+\\W+\\d))?(\\d{1,4}|[a-z]{3,9})([-/., ]+)(\\d{1,2}|[a-z]{3,9})[-/., ]+(\\d{1,4})[T, ]*");
    private static final Pattern COMPACT =
            Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)[T :_]?(\\d\\d)?(\\d\\d)?(\\d\\d)?");

    private static final Pattern ORDINAL = Pattern.compile("(\\d{4})-([0-3]\\d\\d)[T ]?");

    /** Of the parts of a date that does not show it. */
    public enum Order {
        DAY_FIRST,
        MONTH_FIRST,
        YEAR_FIRST
    }

    private Stamp() {}

    public static boolean isClockOnly(String text) {
        return CLOCK.matcher(text).matches();
    }

    /** A date, a clock time, or both; since 1970 in UTC if there is an offset, and otherwise on the file's own clock. */
    public static double parse(String text, Order order) {
        if (text.isEmpty() || text.length() > 60) {
            return Double.NaN;
        }
        Matcher clock = CLOCK.matcher(text);
        if (!clock.find()) {
            return date(text, order);
        }
        double hours = Integer.parseInt(clock.group(1));
        if (clock.group(4) != null) {
            hours = hours % 12 + (clock.group(4).equalsIgnoreCase("pm") ? 12 : 0);
        }
        double seconds = time(hours, part(clock, 2), part(clock, 3));
        if (clock.group(5) != null) {
            seconds -= (clock.group(5).equals("-") ? -1 : 1) * time(part(clock, 6), part(clock, 7), 0);
        }
        return clock.start() == 0 ? seconds : seconds + date(text.substring(0, clock.start()), order);
    }

    public static double date(double year, double month, double day) {
        try {
            return LocalDate.of((int) year, (int) month, (int) day).toEpochDay() * Sun.DAY + 0 * year;
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }

    public static double time(double hours, double minutes, double seconds) {
        return minutes < 60 && seconds < 61 ? 3600 * hours + 60 * minutes + seconds : Double.NaN;
    }

    private static double date(String text, Order order) {
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches()) {
            double clock =
                    part(compact, 4) <= 24 ? time(part(compact, 4), part(compact, 5), part(compact, 6)) : Double.NaN;
            return date(part(compact, 1), part(compact, 2), part(compact, 3)) + clock;
        }
        Matcher ordinal = ORDINAL.matcher(text);
        if (ordinal.matches()) {
            return date(part(ordinal, 1), 1, 1) + (part(ordinal, 2) - 1) * Sun.DAY;
        }
        Matcher date = DATE.matcher(text);
        if (!date.matches()) {
            return Double.NaN;
        }
        double first = field(date.group(1));
        double second = field(date.group(3));
        double third = part(date, 4);
        if (first > 99 || order == Order.YEAR_FIRST) {
            return date(year(first), second, third);
        }
        boolean monthNamedFirst = Character.isLetter(date.group(1).charAt(0));
        boolean dayIsFirst = !monthNamedFirst
                && (order == Order.DAY_FIRST || Character.isLetter(date.group(3).charAt(0)));
        return dayIsFirst ? date(year(third), second, first) : date(year(third), first, second);
    }

    public static double year(double written) {
        return written < 100 ? written + (written < 50 ? 2000 : 1900) : written;
    }

    private static double field(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Integer.parseInt(text);
        }
        int position = MONTHS.indexOf(text.substring(0, 3).toLowerCase(Locale.ROOT) + " ");
        return position < 0 ? Double.NaN : position / 4.0 + 1;
    }

    private static double part(Matcher matcher, int group) {
        String text = matcher.group(group);
        return text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
    }
}
