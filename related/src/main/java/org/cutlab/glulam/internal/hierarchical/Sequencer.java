package org.cutlab.glulam.internal.hierarchical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cutlab.core.Budget;

/**
 * Orders families of blocks, and the blocks within each, for the fewest height changes (Ackermann and Diessel 2020, section 4). It is
 * a dynamic program over the sets of families that are done. One change takes the press to any height, so a set needs only its fewest
 * changes and the heights at which it can end with so few. Of those, only the ones that two families share matter.
 */
final class Sequencer {
    private static final int MOST_FAMILIES = 20;

    /** Entering a family at a height: its fewest changes, and the shared heights at which it can then end. */
    private record Passage(int changes, long ends) {}

    private final List<Dominoes> families;
    private final List<Long> shared;
    private final long before;
    private final long[] own;
    private final Passage[][] passages;
    private final int[] fewest;
    private final long[] ends;

    /** The family's position, and its blocks as they run. */
    record Visit(int family, List<Dominoes.Domino> blocks) {}

    private Sequencer(List<Dominoes> families, long before) {
        this.families = families;
        this.before = before;
        this.shared = shared(families, before);
        this.own = families.stream()
                .map(Dominoes::heights)
                .mapToLong(heights -> mask(heights::contains))
                .toArray();
        this.passages = new Passage[families.size()][shared.size() + 1];
        this.fewest = new int[1 << families.size()];
        this.ends = new long[fewest.length];
    }

    /** Exact for up to 20 families that share up to 64 heights. More are sequenced in runs of that size, one after the other. */
    static List<Visit> of(List<Dominoes> families, long before, Budget budget) {
        List<Visit> visits = new ArrayList<>();
        long height = before;
        while (visits.size() < families.size()) {
            int from = visits.size();
            int to = Math.min(families.size(), from + MOST_FAMILIES);
            while (shared(families.subList(from, to), height).size() > Long.SIZE) {
                to--;
            }
            for (Visit visit : new Sequencer(families.subList(from, to), height).solve(budget)) {
                visits.add(new Visit(from + visit.family(), visit.blocks()));
                height = visit.blocks().get(visit.blocks().size() - 1).to();
            }
        }
        return visits;
    }

    private static List<Long> shared(List<Dominoes> families, long before) {
        Set<Long> seen = new HashSet<>(Set.of(before));
        return families.stream()
                .flatMap(family -> family.heights().stream())
                .filter(height -> !seen.add(height))
                .distinct()
                .toList();
    }

    private List<Visit> solve(Budget budget) {
        Arrays.fill(fewest, 1, fewest.length, Integer.MAX_VALUE);
        ends[0] = mask(height -> height == before);
        for (int done = 0; done < fewest.length; done++) {
            if (done % 4096 == 0) {
                budget.stopIfOver();
            }
            for (int f = 0; f < own.length; f++) {
                if ((done >> f & 1) == 0) {
                    relax(done, f, shared.size());
                    for (long entries = ends[done] & own[f]; entries != 0; entries &= entries - 1) {
                        relax(done, f, Long.numberOfTrailingZeros(entries));
                    }
                }
            }
        }
        List<Visit> visits = new ArrayList<>();
        retrace(fewest.length - 1, shared.size(), visits);
        return visits;
    }

    private void relax(int done, int f, int entry) {
        Passage passage = passage(f, entry);
        int next = done | 1 << f;
        int changes = fewest[done] + passage.changes();
        if (changes <= fewest[next]) {
            ends[next] = passage.ends() | (changes == fewest[next] ? ends[next] : 0);
            fewest[next] = changes;
        }
    }

    /** Heights are positions among the shared ones, and one past the last stands for any other. */
    private void retrace(int done, int exit, List<Visit> visits) {
        for (int f = 0; f < own.length; f++) {
            int earlier = done & ~(1 << f);
            for (int entry = 0; entry <= shared.size() && earlier != done; entry++) {
                if ((entry == shared.size() || ((ends[earlier] & own[f]) >> entry & 1) == 1)
                        && fewest[earlier] + passage(f, entry).changes() == fewest[done]
                        && (exit == shared.size() || (passage(f, entry).ends() >> exit & 1) == 1)) {
                    retrace(earlier, entry, visits);
                    visits.add(new Visit(
                            f, families.get(f).run(height(entry, Dominoes.ANY_START), height(exit, Dominoes.ANY_END))));
                    return;
                }
            }
        }
    }

    private Passage passage(int f, int entry) {
        if (passages[f][entry] == null) {
            Dominoes family = families.get(f);
            long from = height(entry, Dominoes.ANY_START);
            int changes = family.changes(from, Dominoes.ANY_END) - 1;
            Set<Long> heights = family.heights();
            passages[f][entry] = new Passage(
                    changes, mask(height -> heights.contains(height) && family.changes(from, height) == changes));
        }
        return passages[f][entry];
    }

    private long height(int position, long other) {
        return position < shared.size() ? shared.get(position) : other;
    }

    private long mask(Predicate<Long> chosen) {
        return IntStream.range(0, shared.size())
                .filter(n -> chosen.test(shared.get(n)))
                .mapToLong(n -> 1L << n)
                .sum();
    }
}
