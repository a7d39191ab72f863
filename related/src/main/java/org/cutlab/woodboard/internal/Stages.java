package org.cutlab.woodboard.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutlab.woodboard.Board;
import org.cutlab.woodboard.Direction;
import org.cutlab.woodboard.Instance;
import org.cutlab.woodboard.Pattern;
import org.cutlab.woodboard.Saw;

/**
 * Finds a pattern's cuts from its geometry alone. The first stage parts the board into sections, and the second each section into
 * strips. A strip holds one part, or with three stages copies of one part side by side. Cuts that only take waste off a part count
 * as no stage. A precut runs like the second stage, and leaves two boards. Cutting wherever a stage can never does harm, so there
 * is no choice to search but the first cut's way and the precut's place.
 */
final class Stages {
    /** From (x1, y1) to (x2, y2), with the kerf on the side away from the board's corner. A precut has stage 0. */
    record Cut(int stage, long x1, long y1, long x2, long y2) {}

    /** A part or a piece of board, with a kerf added on its far sides. */
    private record Box(long x1, long y1, long x2, long y2, int part, boolean rotated) {
        long from(Direction way) {
            return way.across(x1, y1);
        }

        long to(Direction way) {
            return way.across(x2, y2);
        }

        Box slice(Direction way, long from, long to) {
            return way == Direction.HORIZONTAL
                    ? new Box(x1, from, x2, to, part, rotated)
                    : new Box(from, y1, to, y2, part, rotated);
        }
    }

    private final Saw saw;
    private final Box usable;
    private final List<Box> parts;
    private final List<Cut> cuts = new ArrayList<>();

    private Stages(Instance instance, Pattern pattern) {
        this.saw = instance.saw();
        Board board = instance.board(pattern.board());
        this.usable = new Box(
                saw.trim(),
                saw.trim(),
                saw.trim() + saw.room(board.length()),
                saw.trim() + saw.room(board.height()),
                -1,
                false);
        this.parts = pattern.parts().stream()
                .map(at -> new Box(
                        at.x(),
                        at.y(),
                        at.x() + instance.part(at.part()).spanX(at.rotated()) + saw.kerf(),
                        at.y() + instance.part(at.part()).spanY(at.rotated()) + saw.kerf(),
                        at.part(),
                        at.rotated()))
                .toList();
    }

    /** The cuts in order, with a precut only if it takes one; none if the saw cannot cut the pattern. */
    static Optional<List<Cut>> of(Instance instance, Pattern pattern) {
        Stages stages = new Stages(instance, pattern);
        List<Direction> ways = stages.saw.firstCuts();
        boolean found = ways.stream().anyMatch(stages::cutWhole)
                || (stages.saw.precut() && ways.stream().anyMatch(stages::cutInTwo));
        return found ? Optional.of(stages.cuts) : Optional.empty();
    }

    static boolean needsPrecut(Instance instance, Pattern pattern) {
        return instance.saw().precut()
                && instance.saw().firstCuts().stream().noneMatch(new Stages(instance, pattern)::cutWhole);
    }

    /** The positions of two parts that overlap or leave no room for the kerf between them. */
    static Optional<List<Integer>> collision(Instance instance, Pattern pattern) {
        List<Box> boxes = new Stages(instance, pattern).parts;
        List<Integer> byX = IntStream.range(0, boxes.size())
                .boxed()
                .sorted(Comparator.comparingLong(n -> boxes.get(n).x1()))
                .toList();
        for (int a = 0; a < byX.size(); a++) {
            Box one = boxes.get(byX.get(a));
            for (int b = a + 1; b < byX.size() && boxes.get(byX.get(b)).x1() < one.x2(); b++) {
                Box other = boxes.get(byX.get(b));
                if (one.y1() < other.y2() && other.y1() < one.y2()) {
                    return Optional.of(List.of(byX.get(a), byX.get(b)));
                }
            }
        }
        return Optional.empty();
    }

    private boolean cutWhole(Direction first) {
        cuts.clear();
        return divide(usable, parts, first, 1);
    }

    private boolean cutInTwo(Direction first) {
        Direction way = first.crossing();
        List<List<Box>> bands = bands(parts, way);
        for (List<Box> band : bands.subList(0, Math.max(0, bands.size() - 1))) {
            long at = end(band, way);
            Map<Boolean, List<Box>> sides = parts.stream().collect(Collectors.partitioningBy(box -> box.to(way) <= at));
            cuts.clear();
            add(0, usable, way, at);
            if (divide(usable.slice(way, usable.from(way), at), sides.getOrDefault(true, List.of()), first, 1)
                    && divide(usable.slice(way, at, usable.to(way)), sides.getOrDefault(false, List.of()), first, 1)) {
                return true;
            }
        }
        return false;
    }

    private boolean divide(Box piece, List<Box> boxes, Direction way, int stage) {
        List<List<Box>> bands = bands(boxes, way);
        if (stage > 2 && boxes.size() > 1 && (stage > saw.stages() || !alike(boxes))) {
            return false;
        }
        List<Box> slices = new ArrayList<>();
        long done = piece.from(way);
        for (List<Box> band : bands) {
            long from = band.get(0).from(way);
            if (from > done) {
                add(stage, piece, way, from);
            }
            done = end(band, way);
            if (done < piece.to(way)) {
                add(stage, piece, way, done);
            }
            slices.add(piece.slice(way, from, done));
        }
        for (int n = 0; n < bands.size(); n++) {
            boolean free = bands.get(n).size() == 1 && fills(bands.get(n).get(0), slices.get(n));
            if (!free && !divide(slices.get(n), bands.get(n), way.crossing(), stage + 1)) {
                return false;
            }
        }
        return true;
    }

    private static boolean fills(Box part, Box piece) {
        return part.x1() == piece.x1() && part.y1() == piece.y1() && part.x2() == piece.x2() && part.y2() == piece.y2();
    }

    private static boolean alike(List<Box> boxes) {
        return boxes.stream()
                .allMatch(box -> box.part() == boxes.get(0).part()
                        && box.rotated() == boxes.get(0).rotated());
    }

    /** A cut whose kerf ends at this coordinate. */
    private void add(int stage, Box piece, Direction way, long end) {
        long at = end - saw.kerf();
        cuts.add(
                way == Direction.HORIZONTAL
                        ? new Cut(stage, piece.x1(), at, piece.x2() - saw.kerf(), at)
                        : new Cut(stage, at, piece.y1(), at, piece.y2() - saw.kerf()));
    }

    /** The smallest groups that cuts this way can part, in order. */
    private static List<List<Box>> bands(List<Box> boxes, Direction way) {
        List<List<Box>> bands = new ArrayList<>();
        long reach = Long.MIN_VALUE;
        for (Box box : boxes.stream()
                .sorted(Comparator.comparingLong(one -> one.from(way)))
                .toList()) {
            if (box.from(way) >= reach) {
                bands.add(new ArrayList<>());
            }
            bands.get(bands.size() - 1).add(box);
            reach = Math.max(reach, box.to(way));
        }
        return bands;
    }

    private static long end(List<Box> band, Direction way) {
        return band.stream().mapToLong(box -> box.to(way)).max().orElseThrow();
    }
}
