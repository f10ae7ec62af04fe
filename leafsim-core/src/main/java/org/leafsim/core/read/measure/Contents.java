package org.leafsim.core.read.measure;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.leafsim.core.read.table.Limits;

/**
 * A file understood: all that reading ends in.
 *
 * @param measures what the file has or should have, and a default that had to be lowered
 * @param events by row
 * @param unlit why rows without light cannot take the default; empty if they can
 * @param weather whether its rows are of the open air, and not of a chamber or a program
 * @param maxGap the longest gap in a driver that may be filled, s
 */
@SuppressWarnings("serial") // Its collections are of serializable classes.
public record Contents(
        String name,
        Columns columns,
        List<Measure> measures,
        Outcome<Times> times,
        Site site,
        Map<Integer, Event> events,
        List<Absent> absent,
        String unlit,
        boolean weather,
        double maxGap,
        List<String> notes)
        implements Serializable {
    /** @param explicit whether a program named the columns, so that none can have been misunderstood */
    static Contents of(String name, Finder finder, boolean explicit) {
        // Each known column is held again in the model's unit, and as a driver with its times.
        long known = Stream.of(Quantity.values()).filter(finder::has).count();
        Limits.checkMemory(20 * (2 + known) * finder.table.size(), finder.table.line(finder.table.size() - 1));
        boolean weather = !explicit && Source.isOutdoors(finder);
        Outcome<Times> times = Outcome.of(() -> Optional.of(new Clock(finder, new TimeParts(finder), weather).times()));
        Site site = Site.of(finder);
        Source file = new Source(finder, site, times.value());
        List<Measure> measures = new Derivations(file).all();
        List<Quantity> offered = measures.stream()
                .filter(Measure::offered)
                .map(Measure::quantity)
                .toList();
        boolean leaf = !offered.contains(Quantity.OXYGEN);
        List<Absent> absent = leaf && !explicit ? Leftovers.absent(finder, offered) : List.of();
        boolean dark = weather
                && leaf
                && !offered.contains(Quantity.PPFD)
                && times.value()
                        .filter(found -> Double.isFinite(found.origin()))
                        .isPresent();
        return new Contents(
                name,
                finder.columns,
                measures,
                times,
                site,
                leaf ? Map.of() : Event.in(finder, new Oxygen(finder, file.converter).best()),
                absent,
                explicit ? "" : Leftovers.unlit(finder, dark),
                weather,
                finder.options.maxGap,
                List.copyOf(finder.notes));
    }

    public Optional<Measure> measure(String key) {
        return measures.stream().filter(one -> one.quantity().key.equals(key)).findFirst();
    }

    /** What was said of rows that were set aside. */
    public List<String> setAside() {
        return notes.stream().filter(note -> note.startsWith(Screen.NOTE)).toList();
    }
}
