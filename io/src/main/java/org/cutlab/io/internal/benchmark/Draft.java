package org.cutlab.io.internal.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.cutlab.core.InputException;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Fields;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.Limits;
import org.cutlab.io.internal.Numbers;

/** An instance of a text file while it is read: exact demands, and one type of bin without a limit. */
final class Draft {
    private record Piece(Line line, double width, double height, long demand) {}

    private final Piece bin;
    private final boolean oneDimensional;
    private final List<Piece> pieces = new ArrayList<>();
    private final Map<Double, Integer> positionOfSize = new LinkedHashMap<>();

    private Draft(Piece bin, boolean oneDimensional) {
        this.bin = bin;
        this.oneDimensional = oneDimensional;
    }

    /** The capacity is the line's first word. */
    static Draft ofBars(Line line) {
        return new Draft(new Piece(line, line.size(0, "the capacity"), 1, 0), true);
    }

    /** Takes a line with the two sizes of the sheet. */
    static Draft ofSheets(Lines lines) {
        Line line = lines.next("the sheet's length", "its width");
        return new Draft(new Piece(line, line.size(0, "the length"), line.size(1, "the width"), 0), false);
    }

    /** Equal sizes become one item. */
    void addSize(Line line, double size, int demand) {
        int position = positionOfSize.computeIfAbsent(size, unseen -> pieces.size());
        if (position == pieces.size()) {
            pieces.add(new Piece(line, size, 1, demand));
        } else {
            Piece first = pieces.get(position);
            pieces.set(position, new Piece(first.line(), size, 1, first.demand() + demand));
        }
    }

    /** The line begins with the rectangle's two sizes. */
    void addRectangle(Line line, int demand) {
        pieces.add(new Piece(line, line.size(0, "the length"), line.size(1, "the width"), demand));
    }

    private long demand() {
        return pieces.stream().mapToLong(Piece::demand).sum();
    }

    /** What it holds, so that the user can see a misreading. */
    String contents() {
        return Numbers.counted(demand(), "item") + " of " + Numbers.counted(pieces.size(), "size") + " for "
                + (oneDimensional
                        ? "a capacity of " + Numbers.plain(bin.width())
                        : "sheets of " + Numbers.plain(bin.width()) + " by " + Numbers.plain(bin.height()));
    }

    Benchmark toBenchmark(String source, String name) {
        if (pieces.size() > Limits.ROWS) {
            throw new InputException(source + ": past the limit of " + Limits.ROWS + " different sizes");
        }
        if (demand() > Limits.ITEMS) {
            throw new InputException(source + ": past the limit of " + Limits.ITEMS + " items, with " + demand());
        }
        Faults faults = new Faults();
        List<Benchmark.Item> items = new ArrayList<>();
        for (Piece piece : pieces) {
            int copies = (int) piece.demand();
            items.add(new Benchmark.Item(
                    row(piece, faults),
                    "o" + (items.size() + 1),
                    piece.width(),
                    piece.height(),
                    copies,
                    copies,
                    false));
        }
        // As many bins as there are items is as good as no limit.
        Benchmark.Bin only = new Benchmark.Bin(
                row(bin, faults),
                "s1",
                bin.width(),
                bin.height(),
                OptionalInt.of((int) demand()),
                OptionalDouble.empty(),
                Collections.nCopies(4, 0.0));
        return new Benchmark(source, faults, name, oneDimensional, items, List.of(only), 0, Map.of());
    }

    private static Fields row(Piece piece, Faults faults) {
        return new Fields(Json.object(), piece.line().place(), faults);
    }
}
