package org.cutlab.glulam;

import java.util.List;

/** Pieces of one order, end to end. */
public record Layer(int order, List<Integer> pieces, long length) {
    public Layer(int order, List<Integer> pieces) {
        this(order, pieces, pieces.stream().mapToLong(piece -> piece).sum());
    }

    public static long longest(List<Layer> layers) {
        return layers.stream().mapToLong(Layer::length).max().orElse(0);
    }
}
