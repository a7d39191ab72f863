package org.cutlab.precast.internal.search;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The labelled nodes, in a sorted list for each depth (Furian and Vössner, section 3.3). Only the t deepest lists are kept, and the
 * one j above the deepest holds at most nmax / j nodes (11).
 */
final class Frontier {
    private final TreeMap<Integer, TreeSet<Node>> lists = new TreeMap<>();
    private final Map<Progress, Node> labelled = new HashMap<>();
    private final int nmax;
    private int band;
    private int deepest;

    Frontier(int band, int nmax) {
        this.band = band;
        this.nmax = nmax;
    }

    void narrow() {
        band = 1;
    }

    @Nullable
    Node get(Progress progress) {
        return labelled.get(progress);
    }

    /** Whether a node would be erased as soon as it is added. */
    boolean refuses(int depth, double estimate) {
        TreeSet<Node> list = lists.get(depth);
        return depth < deepest
                && list != null
                && !list.isEmpty()
                && list.size() >= room(depth)
                && estimate > list.last().estimate;
    }

    /** Replaces any node of the same progress. */
    void add(Node node) {
        Node old = labelled.put(node.progress, node);
        if (old != null) {
            Objects.requireNonNull(lists.get(old.depth)).remove(old);
        }
        lists.computeIfAbsent(node.depth, depth -> new TreeSet<>(Node.BY_LABEL)).add(node);
        deepest = Math.max(deepest, node.depth);
    }

    void resize() {
        lists.forEach((depth, list) -> {
            while (list.size() > room(depth)) {
                labelled.remove(Objects.requireNonNull(list.pollLast()).progress);
            }
        });
        lists.values().removeIf(TreeSet::isEmpty);
    }

    private int room(int depth) {
        int above = deepest - depth;
        return above >= band ? 0 : above == 0 || nmax == Integer.MAX_VALUE ? Integer.MAX_VALUE : nmax / above;
    }

    /** Removes the node with the least label. */
    Optional<Node> poll() {
        TreeSet<Node> best = null;
        for (TreeSet<Node> list : lists.values()) {
            if (!list.isEmpty() && (best == null || Node.BY_LABEL.compare(list.first(), best.first()) < 0)) {
                best = list;
            }
        }
        if (best == null) {
            deepest = 0;
        }
        Optional<Node> node = Optional.ofNullable(best).map(TreeSet::pollFirst);
        node.ifPresent(taken -> labelled.remove(taken.progress));
        return node;
    }
}
