package org.cutlab.precast.internal.packing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cutlab.core.Budget;
import org.cutlab.precast.Bin;
import org.cutlab.precast.Part;
import org.cutlab.precast.Placement;

/**
 * The heuristic placement of Furian and Vössner, section 6.2. Up to three parts are placed exactly. More are nested in sequence on a
 * strip, and a tabu search exchanges two parts or turns one until nothing juts out.
 */
public record TabuPacker(Bin bin, Budget budget) implements Packer {
    private static final int EXACT_UP_TO = 3;
    private static final int STEPS = 12;
    private static final int TENURE = 4;
    private static final int FARTHEST_EXCHANGE = 8;

    @Override
    public Optional<List<Placement>> pack(List<Part> parts) {
        if (parts.size() <= EXACT_UP_TO) {
            return new Corners(bin, parts, Long.MAX_VALUE).search();
        }
        Sequence sequence = new Sequence(parts);
        int[][] tabuUntil = new int[parts.size()][FARTHEST_EXCHANGE + 1];
        long excess = sequence.nest(Long.MAX_VALUE);
        for (int step = 1; step <= STEPS && excess > 0; step++) {
            int bestA = -1;
            int bestB = -1;
            excess = Long.MAX_VALUE;
            for (int a = 0; a < parts.size() && excess > 0; a++) {
                budget.stopIfOver();
                for (int b = a; b < Math.min(parts.size(), a + FARTHEST_EXCHANGE + 1) && excess > 0; b++) {
                    if (tabuUntil[a][b - a] < step) {
                        sequence.move(a, b);
                        long trial = sequence.nest(excess);
                        sequence.move(a, b);
                        if (trial < excess) {
                            excess = trial;
                            bestA = a;
                            bestB = b;
                        }
                    }
                }
            }
            if (bestA < 0) {
                break;
            }
            sequence.move(bestA, bestB);
            tabuUntil[bestA][bestB - bestA] = step + TENURE;
        }
        return excess == 0 ? Optional.of(sequence.placed) : Optional.empty();
    }

    private final class Sequence {
        private final List<Part> parts;
        private final boolean[] rotated;
        private final List<Placement> placed = new ArrayList<>();

        Sequence(List<Part> given) {
            parts = new ArrayList<>(given);
            parts.sort(Comparator.comparing(Part::leftEdge)
                    .thenComparingLong(Part::area)
                    .reversed());
            rotated = new boolean[parts.size()];
            for (int n = 0; n < rotated.length; n++) {
                rotated[n] = !bin.holds(parts.get(n), false);
            }
        }

        /** Exchanges two parts, or turns one if they are the same. Doing it again undoes it. */
        void move(int a, int b) {
            Collections.swap(parts, a, b);
            boolean first = rotated[a];
            rotated[a] = rotated[b];
            rotated[b] = a == b ? !first : first;
        }

        /** The area beyond the bin's end, and of parts off their left edge. It stops counting at the limit. */
        long nest(long limit) {
            placed.clear();
            long excess = 0;
            for (int n = 0; n < rotated.length && excess < limit; n++) {
                Part part = parts.get(n);
                Placement at = Nesting.onStrip(bin, placed, part, rotated[n]);
                if (at == null) {
                    return Long.MAX_VALUE;
                }
                placed.add(at);
                excess += (long) Math.max(0, at.right() - bin.length()) * part.spanY(rotated[n])
                        + (part.leftEdge() && at.x() > 0 ? part.area() : 0);
            }
            return excess;
        }
    }
}
