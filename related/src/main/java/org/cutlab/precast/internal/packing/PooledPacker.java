package org.cutlab.precast.internal.packing;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutlab.precast.Instance;
import org.cutlab.precast.Part;
import org.cutlab.precast.Placement;

/** Remembers a packer's answers, and refuses any set that holds one which did not fit (Furian and Vössner, section 5.1). */
public final class PooledPacker implements Packer {
    private static final int MOST_REMEMBERED = 1_000_000;

    private final Packer packer;
    private final int[] firstNumber;
    private final Map<List<Integer>, List<Placement>> fitting = new HashMap<>();
    private final BitSet pairsTried = new BitSet();
    private final BitSet pairsFitting = new BitSet();
    private Trie infeasible = new Trie();
    private int remembered;

    public PooledPacker(Instance instance, Packer packer) {
        this.packer = packer;
        this.firstNumber = new int[instance.stacks().size() + 1];
        int[] heights = instance.heights();
        for (int s = 0; s < heights.length; s++) {
            firstNumber[s + 1] = firstNumber[s] + heights[s];
        }
    }

    public boolean fitTogether(Part one, Part other) {
        int pair = number(one) * firstNumber[firstNumber.length - 1] + number(other);
        if (!pairsTried.get(pair)) {
            pairsFitting.set(pair, packer.pack(List.of(one, other)).isPresent());
            pairsTried.set(pair);
        }
        return pairsFitting.get(pair);
    }

    /** The parts must be in the order of their stacks and levels. */
    @Override
    public Optional<List<Placement>> pack(List<Part> parts) {
        List<Integer> numbers = parts.stream().map(this::number).toList();
        List<Placement> known = fitting.get(numbers);
        if (known != null || infeasible.holdsSubsetOf(numbers, 0)) {
            return Optional.ofNullable(known);
        }
        if (remembered++ > MOST_REMEMBERED) {
            fitting.clear();
            infeasible = new Trie();
            remembered = 0;
        }
        Optional<List<Placement>> found = packer.pack(parts);
        found.ifPresentOrElse(placed -> fitting.put(numbers, placed), () -> infeasible.add(numbers));
        return found;
    }

    private int number(Part part) {
        return firstNumber[part.stack()] + part.level();
    }

    /** Sorted sets of numbers. */
    private static final class Trie {
        private final Map<Integer, Trie> children = new HashMap<>(2);
        private boolean ends;

        void add(List<Integer> numbers) {
            Trie node = this;
            for (Integer number : numbers) {
                node = node.children.computeIfAbsent(number, unseen -> new Trie());
            }
            node.ends = true;
        }

        boolean holdsSubsetOf(List<Integer> numbers, int from) {
            for (int n = from; n < numbers.size() && !ends; n++) {
                Trie child = children.get(numbers.get(n));
                if (child != null && child.holdsSubsetOf(numbers, n + 1)) {
                    return true;
                }
            }
            return ends;
        }
    }
}
