package org.cutlab.woodboard;

import java.util.List;

/** The woodboard problem of Arbib, Marinelli, Pizzuti and Rosetti. */
public record Instance(String name, Saw saw, List<Part> parts, List<Board> boards) {
    public static final int UNLIMITED = Integer.MAX_VALUE;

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
