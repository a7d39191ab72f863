package org.cutlab.woodboard.internal.svc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * The two knapsacks of Arbib et al., section 3.2: one fills a section for each part's width, and one chooses among the sections.
 * With more pieces than {@code breadth}, only so many widths are tried, each with the pieces that come closest to it.
 */
final class Sections {
    private static final int NODES_FOR_A_SECTION = 300;
    private static final int NODES_FOR_A_BOARD = 2000;

    private final int stages;
    private final int breadth;
    private final Random random;

    Sections(int stages, int breadth, Random random) {
        this.stages = stages;
        this.breadth = breadth;
        this.random = random;
    }

    /** Fills a rectangle from the quota. A section that the quota no longer allows is dropped, and its room is filled anew. */
    List<Section> fill(List<Piece> pieces, long width, long height, double[] prices, Quota quota) {
        List<Section> placed = new ArrayList<>();
        for (long room = width; ; ) {
            List<Section> chosen = choose(wanted(pieces, room, height, prices, quota), room, height, prices, quota);
            if (chosen.isEmpty()) {
                return placed;
            }
            for (int n = 0; n < chosen.size(); n++) {
                if (n == 0 || quota.allows(chosen.get(n))) {
                    placed.add(quota.takeFrom(chosen.get(n)));
                    room -= placed.get(placed.size() - 1).width();
                }
            }
        }
    }

    private static List<Piece> wanted(List<Piece> pieces, long width, long height, double[] prices, Quota quota) {
        List<Piece> wanted = new ArrayList<>();
        for (int n = 0; n < pieces.size() && pieces.get(n).width() <= width; n++) {
            Piece piece = pieces.get(n);
            if (piece.height() <= height && prices[piece.part()] > 0 && quota.of(piece.part()) > 0) {
                wanted.add(piece);
            }
        }
        return wanted;
    }

    private List<Section> choose(List<Piece> pieces, long width, long height, double[] prices, Quota quota) {
        Knapsack<Section> board = new Knapsack<>();
        for (int leader : leaders(pieces, prices)) {
            Section section = section(pieces, leader, height, prices, quota);
            board.add(section, section.width(), section.value(prices), repeats(section, quota));
        }
        return board.solve(width, NODES_FOR_A_BOARD);
    }

    /** The last piece of each width, or of many widths a random one from each of {@code breadth} ranges, the dearer of two. */
    private List<Integer> leaders(List<Piece> pieces, double[] prices) {
        List<Integer> last = new ArrayList<>();
        for (int n = 0; n < pieces.size(); n++) {
            if (n == pieces.size() - 1
                    || pieces.get(n + 1).width() > pieces.get(n).width()) {
                last.add(n);
            }
        }
        if (last.size() <= breadth) {
            return last;
        }
        List<Integer> some = new ArrayList<>();
        for (int range = 0; range < breadth; range++) {
            List<Integer> own = last.subList(range * last.size() / breadth, (range + 1) * last.size() / breadth);
            int one = own.get(random.nextInt(own.size()));
            int other = own.get(random.nextInt(own.size()));
            some.add(prices[pieces.get(one).part()] > prices[pieces.get(other).part()] ? one : other);
        }
        return some;
    }

    private Section section(List<Piece> pieces, int leader, long height, double[] prices, Quota quota) {
        long width = pieces.get(leader).width();
        Knapsack<Strip> section = new Knapsack<>();
        int n = leader;
        for (int across = 1, taken = 0; n >= 0; n--) {
            Piece piece = pieces.get(n);
            int left = quota.of(piece.part());
            int copies = stages == 2 ? 1 : (int) Math.min(left, width / piece.width());
            section.add(new Strip(piece, copies), piece.height(), copies * prices[piece.part()], left / copies);
            if (left % copies > 0) {
                section.add(new Strip(piece, left % copies), piece.height(), left % copies * prices[piece.part()], 1);
            }
            if (pieces.size() > breadth && ++taken > breadth / (2 * across)) {
                // On to the pieces that fit twice or three times side by side, or are narrow enough to fill gaps.
                if (++across > 3) {
                    break;
                }
                taken = 0;
                n = Math.min(n, noWiderThan(pieces, width / across));
            }
        }
        return Section.of(section.solve(height, NODES_FOR_A_SECTION));
    }

    /** How many pieces are at most so wide. */
    private static int noWiderThan(List<Piece> pieces, long width) {
        return -1
                - Collections.binarySearch(
                        pieces, new Piece(0, false, width, 0), (piece, key) -> piece.width() <= key.width() ? -1 : 1);
    }

    private static int repeats(Section section, Quota quota) {
        int repeats = Integer.MAX_VALUE;
        int run = 0;
        List<Strip> strips = section.strips();
        for (int n = 0; n < strips.size(); n++) {
            int part = strips.get(n).piece().part();
            run = (n > 0 && strips.get(n - 1).piece().part() == part ? run : 0)
                    + strips.get(n).copies();
            repeats = Math.min(repeats, quota.of(part) / run);
        }
        return Math.max(1, repeats);
    }
}
