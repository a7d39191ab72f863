package org.cutlab.glulam;

import java.util.List;

/** Beams of one height, by their lengths. */
public record Order(String id, String customer, int height, List<Integer> pieces) {
    public long length() {
        return pieces.stream().mapToLong(piece -> piece).sum();
    }

    public long volume() {
        return height * length();
    }
}
