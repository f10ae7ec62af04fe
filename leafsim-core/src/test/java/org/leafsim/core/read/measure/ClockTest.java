package org.leafsim.core.read.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.leafsim.core.read.measure.MadeUpFiles.format;
import static org.leafsim.core.read.measure.MadeUpFiles.read;
import static org.leafsim.core.read.measure.MadeUpFiles.rows;
import static org.leafsim.core.read.measure.MadeUpFiles.sunshine;

import java.time.Instant;
import java.time.ZoneId;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leafsim.core.data.Dataset;
import org.leafsim.core.read.table.Stamp;
import org.leafsim.core.read.table.Stamp.Order;

class ClockTest {
    private static double[] every(int seconds, int count) {
        return IntStream.range(0, count).mapToDouble(i -> seconds * i).toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1970-01-02                | 86400
            1970-01-01T01:00:30.5     | 3630.5
            1970-01-01T01:00+01:00    | 0
            02.01.70 12:00 am         | 86400
            Fri, 2 Jan 1970 00:01     | 86460
            19700101:0110             | 4200
            24:00                     | 86400
            1970-02-30                | NaN
            12:61                     | NaN
            """)
    void aStampIsSecondsOrNothing(String text, double seconds) {
        assertThat(new double[] {Stamp.parse(text, Order.DAY_FIRST)}).containsExactly(seconds);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Source,Location ID,Latitude,Longitude,Time Zone / NSRDB,1,40.53,-108.54,-7 / Year,Month,Day,Hour,Minute,GHI | 2020,2,28, | 2019,3,1, | %d,30
            Source,Location ID,Latitude,Longitude,Time Zone / NSRDB,1,40.53,-108.54,-7 / Year,Month,Day,Hour,Minute,GHI | 2020,2,28, | 2020,3,1, | %d,30
            Year,Month,Day,Hour,GHI                                                   | 2020,2,28, | 2020,3,1, | %d
            Year,Month,Day,Hour,GHI                                                   | 2019,2,28, | 2004,3,1, | %d
            Latitude (decimal degrees): 45 / Longitude (decimal degrees): 8 / time(UTC),G(h) | 20080228: | 20090301: | %02d00
            """)
    void februaryRunsOnIntoMarchWithoutALeapDay(String head, String february, String march, String hour) {
        Dataset days =
                read(head + rows(48, i -> (i < 24 ? february : march) + format(hour + ",%.0f", i % 24, sunshine(i))));
        assertThat(days.seconds()).isEqualTo(every(3600, 48));
        assertThat(days.forcing().course("ppfd").at(36 * 3600 + 1)).isEqualTo(1680);
    }

    @ParameterizedTest
    @CsvSource({"Europe/Berlin,3600", "America/Chicago,1800", "Australia/Sydney,3600"})
    void aYearOnALocalClockRunsEvenly(String zone, int step) {
        int count = 365 * 86_400 / step;
        Instant start = Instant.parse("2021-01-01T00:00:00Z");
        Dataset year = read("time,PAR"
                + rows(
                        count,
                        i -> start.plusSeconds((long) step * i)
                                        .atZone(ZoneId.of(zone))
                                        .toLocalDateTime() + ",1"));
        assertThat(year.seconds()).isEqualTo(every(step, count));
        assertThat(year.notes()).anyMatch(note -> note.contains("summer time"));
    }

    @Test
    void anHourThatRepeatsOnAnotherDayIsNotExplainedAway() {
        assertThatThrownBy(read("time,PAR" + rows(12, i -> "2021-07-07 02:" + i % 6 + "0,0"))::seconds)
                .hasMessageContainingAll("goes back", "summer time");
    }

    @ParameterizedTest
    @CsvSource({"DAY,20110531,20110601", "day,2011-05-31,2011-06-01", "time,40694,40695"})
    void daysAreDatesUnderAnyOfTheirNames(String name, String first, String second) {
        assertThat(read(name + ",tmin,tmax / " + first + ",9,20 / " + second + ",9,20")
                        .seconds())
                .containsExactly(0, 86_400);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DD,MM,YYYY,PAR / 31,01,1979,200 / 01,02,1979,200                 | 86400
            YYYY,MM,DD,hh,mm,PAR / 2024,01,31,23,50,0 / 2024,02,01,00,10,0   | 1200
            year,day,PAR,mm / 1979,31,200,2 / 1979,32,200,9                  | 86400
            Year-DOY,PAR / 2024-366,200 / 2025-001,200                       | 86400
            Date,PAR / (dd/MM/yyyy),(umol/m2/s) / 1/01/2020,200 / 2/01/2020,200 | 86400
            """)
    void lessUsualDatesAreRead(String text, double step) {
        assertThat(read(text).seconds()).containsExactly(0, step);
    }
}
