package org.leafsim.core.read.measure;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dates and clock times as seconds. What cannot be read is NaN. */
final class Stamp {
    static final double DAY = 86_400;

    private static final String MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec ";
    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(?<![\\d:+])(\\d{1,3}):(\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))? ?([ap]m)? ?(?:z|utc|gmt)?(?:([-+])(\\d\\d):?(\\d\\d)?)?$");
    private static final Pattern DATE = Pattern.compile(
            "(?i)(?:[a-z]{3,9},? (?=\\w+\\W+\\w+\\W+\\d))?(\\d{1,4}|[a-z]{3,9})([-/., ]+)(\\d{1,2}|[a-z]{3,9})[-/., ]+(\\d{1,4})[T, ]*");
    private static final Pattern COMPACT =
            Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)[T ]?(\\d\\d)?(\\d\\d)?(\\d\\d)?");

    private Stamp() {}

    static boolean isClockOnly(String text) {
        return CLOCK.matcher(text).matches();
    }

    /** A date, a clock time, or both; since 1970 in UTC if there is an offset, and otherwise on the file's own clock. */
    static double parse(String text, boolean dayFirst) {
        if (text.isEmpty() || text.length() > 60) {
            return Double.NaN;
        }
        Matcher clock = CLOCK.matcher(text);
        if (!clock.find()) {
            return date(text, dayFirst);
        }
        double hours = Integer.parseInt(clock.group(1));
        if (clock.group(4) != null) {
            hours = hours % 12 + (clock.group(4).equalsIgnoreCase("pm") ? 12 : 0);
        }
        double seconds = time(hours, part(clock, 2), part(clock, 3));
        if (clock.group(5) != null) {
            seconds -= (clock.group(5).equals("-") ? -1 : 1) * time(part(clock, 6), part(clock, 7), 0);
        }
        return clock.start() == 0 ? seconds : seconds + date(text.substring(0, clock.start()), dayFirst);
    }

    static double date(double year, double month, double day) {
        try {
            return LocalDate.of((int) year, (int) month, (int) day).toEpochDay() * DAY + 0 * year;
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }

    static double time(double hours, double minutes, double seconds) {
        return minutes < 60 && seconds < 61 ? 3600 * hours + 60 * minutes + seconds : Double.NaN;
    }

    private static double date(String text, boolean dayFirst) {
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches()) {
            double clock =
                    part(compact, 4) <= 24 ? time(part(compact, 4), part(compact, 5), part(compact, 6)) : Double.NaN;
            return date(part(compact, 1), part(compact, 2), part(compact, 3)) + clock;
        }
        Matcher date = DATE.matcher(text);
        if (!date.matches()) {
            return Double.NaN;
        }
        double first = field(date.group(1));
        double second = field(date.group(3));
        double third = part(date, 4);
        if (first > 31) {
            return date(first, second, third);
        }
        boolean monthNamedFirst = Character.isLetter(date.group(1).charAt(0));
        boolean dayIsFirst = !monthNamedFirst
                && (dayFirst
                        || Character.isLetter(date.group(3).charAt(0))
                        || date.group(2).equals("."));
        double year = third < 100 ? third + (third < 70 ? 2000 : 1900) : third;
        return dayIsFirst ? date(year, second, first) : date(year, first, second);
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
