package org.cutlab.woodboard;

import java.util.List;
import org.cutlab.io.internal.table.UnitNames;

/**
 * The woodboard problem of Arbib, Marinelli, Pizzuti and Rosetti.
 *
 * @param units those that its file states; this is for CutLab's own writers, and may change
 */
public record Instance(String name, Saw saw, List<Part> parts, List<Board> boards, UnitNames units) {
    public static final int UNLIMITED = Integer.MAX_VALUE;

    public Instance(String name, Saw saw, List<Part> parts, List<Board> boards) {
        this(name, saw, parts, boards, UnitNames.NONE);
    }

    public Part part(int i) {
        return parts.get(i);
    }

    public Board board(int j) {
        return boards.get(j);
    }

    public int[] demands() {
        return parts.stream().mapToInt(Part::demand).toArray();
    }

    public int[] supplies() {
        return boards.stream().mapToInt(Board::count).toArray();
    }
}
