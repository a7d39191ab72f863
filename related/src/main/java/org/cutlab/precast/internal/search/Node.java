package org.cutlab.precast.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.cutlab.precast.Placement;
import org.jspecify.annotations.Nullable;

/** A progress vector with its label: the way to it, and the estimate f of the bins in all. */
final class Node {
    static final Comparator<Node> BY_LABEL = (a, b) -> {
        int order = Double.compare(a.estimate, b.estimate);
        order = order != 0 ? order : Long.compare(b.area, a.area);
        return order != 0 ? order : Long.compare(a.serial, b.serial);
    };

    final Progress progress;
    final @Nullable Node parent;
    final int depth;
    final long area;
    final double estimate;
    private final long serial;

    /** The parts of the last bin, once the edge from the parent has been checked. */
    @Nullable
    List<Placement> bin;

    Node(Progress progress, @Nullable Node parent, long area, double remaining, long serial) {
        this.progress = progress;
        this.parent = parent;
        this.depth = parent == null ? 0 : parent.depth + 1;
        this.area = area;
        this.estimate = depth + remaining;
        this.serial = serial;
    }

    List<List<Placement>> bins() {
        List<List<Placement>> bins = new ArrayList<>();
        for (Node node = this; node.parent != null; node = node.parent) {
            bins.add(Objects.requireNonNull(node.bin));
        }
        Collections.reverse(bins);
        return bins;
    }
}
