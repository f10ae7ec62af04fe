package org.leafsim.core.course;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.leafsim.core.language.Input;

/** What a rule gives for the values of other courses, at each instant. There is a source for each of the rule's inputs. */
@SuppressWarnings("serial") // List.copyOf is serializable.
public record DerivedCourse(Rule rule, List<Course> sources) implements Course {
    /** Into how many straight parts a table cuts each curved piece. */
    private static final int PARTS = 8;

    /** Seconds: how long a jump takes in a table of joined points. */
    private static final double JUMP = 1e-3;

    /** A formula of up to four inputs. They are no array, since a stepper must not allocate. */
    public interface Rule extends Serializable {
        List<String> inputs();

        double apply(double first, double second, double third, double fourth);
    }

    public DerivedCourse {
        sources = List.copyOf(sources);
    }

    @Override
    public double at(double seconds) {
        return rule.apply(source(0, seconds), source(1, seconds), source(2, seconds), source(3, seconds));
    }

    @Override
    public double nextBreak(double seconds) {
        double next = Double.POSITIVE_INFINITY;
        for (int i = 0; i < sources.size(); i++) {
            next = Math.min(next, sources.get(i).nextBreak(seconds));
        }
        return next;
    }

    @Override
    public double slopeAt(double seconds) {
        for (int i = 0; i < sources.size(); i++) {
            if (sources.get(i).slopeAt(seconds) != 0) {
                return Double.NaN;
            }
        }
        return 0;
    }

    /** Empty too where the sources repeat with different periods, or only some of them do. */
    @Override
    public Optional<TabulatedCourse> tableFrom(double seconds) {
        List<TabulatedCourse> tables = new ArrayList<>();
        sources.forEach(source -> source.tableFrom(seconds).ifPresent(tables::add));
        double[] periods = tables.stream()
                .filter(table -> !table.isConstant())
                .mapToDouble(TabulatedCourse::period)
                .distinct()
                .toArray();
        if (tables.size() < sources.size() || periods.length > 1) {
            return Optional.empty();
        }
        double period = periods.length == 0 ? Double.POSITIVE_INFINITY : periods[0];
        DerivedCourse tabled = new DerivedCourse(rule, List.copyOf(tables));
        double[] times = tabled.points(Double.isFinite(period) ? 0 : seconds, period);
        return Optional.of(
                new TabulatedCourse(times, Arrays.stream(times).map(tabled::at).toArray(), true, period));
    }

    @Override
    public void check(Input input) {
        // The sources were checked, and a run checks each value.
    }

    @Override
    public String describe(String unit) {
        return "derived";
    }

    /** Constants have none, so it is that of the first source that has one. */
    @Override
    public double delay() {
        return sources.stream()
                .mapToDouble(Course::delay)
                .filter(delay -> delay != 0)
                .findFirst()
                .orElse(0);
    }

    @Override
    public DerivedCourse delayed(double seconds) {
        return new DerivedCourse(
                rule, sources.stream().map(source -> source.delayed(seconds)).toList());
    }

    private double source(int index, double seconds) {
        return index < sources.size() ? sources.get(index).at(seconds) : 0;
    }

    private double[] points(double from, double to) {
        DoubleStream.Builder times = DoubleStream.builder();
        for (double time = from; time < to; time = nextBreak(time)) {
            double length = Math.min(to, nextBreak(time)) - time;
            times.add(time);
            if (Double.isFinite(length)) {
                for (int part = 1; part < PARTS && slopeAt(time) != 0; part++) {
                    times.add(time + length * part / PARTS);
                }
                times.add(time + length - Math.min(JUMP, length / (2 * PARTS)));
            }
        }
        return times.build().distinct().toArray();
    }
}
