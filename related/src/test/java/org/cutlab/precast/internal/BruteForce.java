package org.cutlab.precast.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.precast.Bin;
import org.cutlab.precast.Instance;
import org.cutlab.precast.Part;
import org.cutlab.precast.Placement;
import org.cutlab.precast.Plan;

/** Optima of tiny instances, by code that shares nothing with the solvers. */
final class BruteForce {
    private BruteForce() {}

    static Instance random(Random random, int stacks, int mostParts, int qualities) {
        Bin bin = new Bin(3 + random.nextInt(5), 3 + random.nextInt(4));
        int open = 1 + random.nextInt(2);
        return new Instance(
                "random",
                bin,
                open,
                open + random.nextInt(2),
                IntStream.range(0, stacks)
                        .mapToObj(s -> new Instance.Stack(
                                "s" + s,
                                IntStream.range(0, 1 + random.nextInt(mostParts))
                                        .mapToObj(level -> new Part(
                                                s,
                                                level,
                                                1 + random.nextInt(bin.length()),
                                                1 + random.nextInt(bin.width()),
                                                "q" + random.nextInt(qualities),
                                                qualities > 1 && random.nextInt(4) == 0))
                                        .toList()))
                        .toList());
    }

    /** Tries every cell for every part. */
    static Optional<List<Placement>> pack(Bin bin, List<Part> parts, List<Placement> placed) {
        if (placed.size() == parts.size()
                || parts.stream().mapToLong(Part::area).sum() > bin.area()) {
            return Optional.of(placed).filter(all -> all.size() == parts.size());
        }
        Part part = parts.get(placed.size());
        for (int cell = 0; cell < 2 * bin.area(); cell++) {
            Placement at = new Placement(part, cell / 2 % bin.length(), cell / 2 / bin.length(), cell % 2 == 1);
            if (at.right() <= bin.length()
                    && at.top() <= bin.width()
                    && (at.x() == 0 || !part.leftEdge())
                    && placed.stream().noneMatch(at::overlaps)) {
                Optional<List<Placement>> all = pack(
                        bin,
                        parts,
                        Stream.concat(placed.stream(), Stream.of(at)).toList());
                if (all.isPresent()) {
                    return all;
                }
            }
        }
        return Optional.empty();
    }

    /** Tries every sequence of sets of parts, shortest first, and asks the checker. */
    static int optimum(Instance instance) {
        List<Part> parts = instance.parts()
                .sorted(Comparator.comparingLong(Part::area).reversed())
                .toList();
        Map<Integer, List<Placement>> bins = new TreeMap<>();
        for (int set = 1; set < 1 << parts.size(); set++) {
            int chosen = set;
            List<Part> own = IntStream.range(0, parts.size())
                    .filter(n -> (chosen >> n & 1) == 1)
                    .mapToObj(parts::get)
                    .toList();
            if (own.stream().map(Part::quality).distinct().count() == 1) {
                pack(instance.bin(), own, List.of()).ifPresent(placed -> bins.put(chosen, placed));
            }
        }
        return IntStream.rangeClosed(1, parts.size())
                .filter(count -> exists(instance, bins, (1 << parts.size()) - 1, count, List.of()))
                .findFirst()
                .orElseThrow();
    }

    private static boolean exists(
            Instance instance, Map<Integer, List<Placement>> bins, int left, int count, List<List<Placement>> plan) {
        if (left == 0 || plan.size() == count) {
            return left == 0 && Checker.check(instance, new Plan(plan)).valid();
        }
        return bins.entrySet().stream()
                .anyMatch(bin -> (bin.getKey() & ~left) == 0
                        && exists(
                                instance,
                                bins,
                                left & ~bin.getKey(),
                                count,
                                Stream.concat(plan.stream(), Stream.of(bin.getValue()))
                                        .toList()));
    }
}
