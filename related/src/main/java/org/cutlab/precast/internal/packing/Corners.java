package org.cutlab.precast.internal.packing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cutlab.precast.Bin;
import org.cutlab.precast.Part;
import org.cutlab.precast.Placement;

/**
 * Branch and bound over the corner points of Martello, Pisinger and Vigo. Any packing can be ordered so that each part lies to the
 * right of or above all earlier ones, and then pushed into the corners of their staircase. That keeps parts at the left edge.
 */
final class Corners {
    private final Bin bin;
    private final List<Part> left;
    private final List<Placement> placed = new ArrayList<>();
    private long nodes;

    Corners(Bin bin, List<Part> parts, long nodes) {
        this.bin = bin;
        this.left = new ArrayList<>(parts);
        this.nodes = nodes;
        left.sort(Comparator.comparing(Part::leftEdge)
                .thenComparingLong(Part::area)
                .reversed());
    }

    Optional<List<Placement>> search() {
        return extend(left.stream().mapToLong(Part::area).sum()) ? Optional.of(placed) : Optional.empty();
    }

    /** Whether a search that found nothing proves that there is nothing. */
    boolean finished() {
        return nodes >= 0;
    }

    private boolean extend(long area) {
        if (left.isEmpty()) {
            return true;
        }
        List<int[]> corners = corners();
        if (nodes-- <= 0 || area > room(corners) || !left.stream().allMatch(part -> fitsSomewhere(part, corners))) {
            return false;
        }
        for (int n = 0; n < left.size() && nodes >= 0; n++) {
            Part part = left.remove(n);
            for (int way = 0; way < (part.length() == part.width() ? 1 : 2); way++) {
                for (int[] corner : corners) {
                    if (fits(part, way == 1, corner)) {
                        placed.add(new Placement(part, corner[0], corner[1], way == 1));
                        if (extend(area - part.area())) {
                            return true;
                        }
                        placed.remove(placed.size() - 1);
                    }
                }
            }
            left.add(n, part);
        }
        return false;
    }

    private boolean fitsSomewhere(Part part, List<int[]> corners) {
        return corners.stream().anyMatch(corner -> fits(part, false, corner) || fits(part, true, corner));
    }

    private boolean fits(Part part, boolean rotated, int[] corner) {
        return corner[0] + part.spanX(rotated) <= bin.length()
                && corner[1] + part.spanY(rotated) <= bin.width()
                && (corner[0] == 0 || !part.leftEdge());
    }

    /** From the top left down to the right. */
    private List<int[]> corners() {
        List<Placement> byTop = new ArrayList<>(placed);
        byTop.sort(Comparator.comparingInt(Placement::top)
                .thenComparingInt(Placement::right)
                .reversed());
        List<int[]> corners = new ArrayList<>();
        int x = 0;
        for (Placement at : byTop) {
            if (at.right() > x) {
                corners.add(new int[] {x, at.top()});
                x = at.right();
            }
        }
        corners.add(new int[] {x, 0});
        return corners;
    }

    private long room(List<int[]> corners) {
        long room = 0;
        int ceiling = bin.width();
        for (int[] corner : corners) {
            room += (long) (bin.length() - corner[0]) * (ceiling - corner[1]);
            ceiling = corner[1];
        }
        return room;
    }
}
