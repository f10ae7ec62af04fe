package org.leafsim.core.read.table;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/** The cells of one line of a text file or one row of a sheet, trimmed. Lines count from 1. */
public record Row(int line, List<String> cells) implements Serializable {
    /** Empty past the row's end. */
    public String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    /** The position after the last cell that has anything in it. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public int filled() {
        return cells.size() - Collections.frequency(cells, "");
    }

    int count(Predicate<String> test) {
        int count = 0;
        for (String cell : cells) {
            count += test.test(cell) ? 1 : 0;
        }
        return count;
    }

    /** The first cell that has anything in it. */
    public String first() {
        for (String cell : cells) {
            if (!cell.isEmpty()) {
                return cell;
            }
        }
        return "";
    }

    /** What a cell has between its spaces. */
    public List<String> words(int index) {
        return List.of(cell(index).split(" ", -1));
    }
}
