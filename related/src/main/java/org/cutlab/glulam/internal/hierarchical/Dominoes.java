package org.cutlab.glulam.internal.hierarchical;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Blocks as the edges of a multigraph, between the heights of their first and last steps. To run them all from one height to another
 * is to walk a closed trail through them and an edge back. Each height change is an edge that must be added to make that possible.
 */
final class Dominoes {
    /** Heights that no step has. */
    static final long ANY_START = -1;

    static final long ANY_END = -2;

    private static final int BACK = -1;
    private static final int CHANGE = -2;

    /** The block is a position in the list of dominoes. */
    record Domino(long from, long to, int block) {
        Domino leaving(long height) {
            return from == height ? this : new Domino(to, from, block);
        }
    }

    final List<Domino> dominoes;

    Dominoes(List<Domino> dominoes) {
        this.dominoes = dominoes;
    }

    Set<Long> heights() {
        return dominoes.stream()
                .flatMap(domino -> Stream.of(domino.from(), domino.to()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The fewest height changes with the press at one height before and at another after. */
    int changes(long before, long after) {
        return extension(closed(before, after)).size();
    }

    /** The dominoes in such an order, each turned to the way that it runs. */
    List<Domino> run(long before, long after) {
        List<Domino> edges = closed(before, after);
        edges.addAll(extension(edges));
        Map<Long, Deque<Integer>> incident = new HashMap<>();
        for (int e = 1; e < edges.size(); e++) {
            incident.computeIfAbsent(edges.get(e).from(), height -> new ArrayDeque<>())
                    .add(e);
            incident.computeIfAbsent(edges.get(e).to(), height -> new ArrayDeque<>())
                    .add(e);
        }
        // Hierholzer's algorithm, which begins with the edge back.
        boolean[] used = new boolean[edges.size()];
        Deque<Domino> path = new ArrayDeque<>(List.of(edges.get(0)));
        Deque<Domino> trail = new ArrayDeque<>();
        while (!path.isEmpty()) {
            long at = path.getLast().to();
            Integer next = incident.getOrDefault(at, new ArrayDeque<>()).poll();
            if (next == null) {
                trail.addFirst(path.removeLast());
            } else if (!used[next]) {
                used[next] = true;
                path.addLast(edges.get(next).leaving(at));
            }
        }
        return trail.stream().filter(domino -> domino.block() >= 0).toList();
    }

    private List<Domino> closed(long before, long after) {
        List<Domino> edges = new ArrayList<>(List.of(new Domino(after, before, BACK)));
        edges.addAll(dominoes);
        return edges;
    }

    /** The fewest edges that make the graph connected and every degree even: its components in a ring, and odd heights in pairs. */
    private static List<Domino> extension(List<Domino> edges) {
        Map<Long, Long> parents = new TreeMap<>();
        Map<Long, Integer> degrees = new TreeMap<>();
        for (Domino edge : edges) {
            degrees.merge(edge.from(), 1, Integer::sum);
            degrees.merge(edge.to(), 1, Integer::sum);
            parents.put(root(parents, edge.from()), root(parents, edge.to()));
        }
        Map<Long, List<Long>> odd = new TreeMap<>();
        degrees.forEach((height, degree) -> odd.computeIfAbsent(root(parents, height), root -> new ArrayList<>())
                .addAll(Collections.nCopies(degree % 2, height)));
        List<Long> ends = new ArrayList<>();
        odd.forEach((root, own) -> ends.addAll(own.isEmpty() && odd.size() > 1 ? List.of(root, root) : own));
        return IntStream.range(0, ends.size() / 2)
                .mapToObj(n -> new Domino(ends.get(2 * n + 1), ends.get((2 * n + 2) % ends.size()), CHANGE))
                .toList();
    }

    private static long root(Map<Long, Long> parents, long height) {
        long root = height;
        while (parents.getOrDefault(root, root) != root) {
            root = parents.getOrDefault(root, root);
        }
        return root;
    }
}
