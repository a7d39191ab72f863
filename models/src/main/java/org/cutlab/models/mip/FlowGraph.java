package org.cutlab.models.mip;

import static org.cutlab.engines.Expression.sum;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutlab.coil.internal.Noise;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Model;
import org.cutlab.engines.Solution;
import org.cutlab.engines.Variable;

/**
 * The graph of Valério de Carvalho (1999) for one dimension, with a whole flow on each arc. A node is a position, an arc lays a piece
 * there, and a path from node 0 is a pattern. A path may end at any node, which stands for the paper's loss arcs.
 */
public final class FlowGraph {
    /** Something to lay, of which a plan has at most so many. */
    record Piece(int id, double size, long most) {}

    /** A piece, by its id, between two nodes. */
    record Step(int tail, int head, int piece, long most) {}

    /** A piece, by its id, between two nodes, with the number of patterns that lay it there. */
    public record Arc(int tail, int head, int piece, Variable flow) {}

    /** It counts the pieces so far only where their number is limited. */
    private record Node(double position, int pieces) {}

    /** Positions within this share of the room are one. It covers the rounding of sums, and is far below {@link Noise#SHARE}. */
    private static final double SAME_POSITION = 1e-13;

    private final List<Arc> arcs;
    private final Map<Integer, List<Arc>> byTail;
    private final Map<Integer, List<Arc>> byPiece;

    FlowGraph(Model model, List<Step> steps, String symbol, String name) {
        this.arcs = steps.stream()
                .map(s -> new Arc(
                        s.tail(), s.head(), s.piece(), model.integer(0, s.most(), symbol, name, s.tail(), s.piece())))
                .toList();
        this.byTail = arcs.stream().collect(Collectors.groupingBy(Arc::tail, TreeMap::new, Collectors.toList()));
        this.byPiece = arcs.stream().collect(Collectors.groupingBy(Arc::piece));
    }

    /**
     * The arcs, under the paper's reductions: larger pieces come first, and a run of one piece is no longer than its demand.
     *
     * @return empty if there are more than the limit
     */
    static Optional<List<Step>> steps(List<Piece> pieces, double room, int mostPieces, long limit) {
        long fitting = Math.min(
                pieces.stream().mapToLong(Piece::most).sum(),
                Noise.times(pieces.stream().mapToDouble(Piece::size).min().orElse(room), room));
        int counted = mostPieces < fitting ? 1 : 0;
        NavigableSet<Double> positions = new TreeSet<>();
        NavigableMap<Node, Integer> nodes =
                new TreeMap<>(Comparator.comparingDouble(Node::position).thenComparingInt(Node::pieces));
        nodes.put(new Node(0, 0), 0);
        List<Step> steps = new ArrayList<>();
        for (Piece piece : pieces.stream()
                .sorted(Comparator.comparingDouble(Piece::size).reversed())
                .toList()) {
            Map<Node, Long> runToNewNode = new HashMap<>();
            for (Map.Entry<Node, Integer> tail = nodes.firstEntry();
                    tail != null && !Noise.exceeds(tail.getKey().position() + piece.size(), room);
                    tail = nodes.higherEntry(tail.getKey())) {
                Node from = tail.getKey();
                long run = runToNewNode.getOrDefault(from, 0L);
                if (run < piece.most() && from.pieces() < mostPieces) {
                    double near = Math.min(SAME_POSITION * room, piece.size() / 2);
                    Node to = new Node(known(positions, from.position() + piece.size(), near), from.pieces() + counted);
                    if (nodes.putIfAbsent(to, nodes.size()) == null || runToNewNode.containsKey(to)) {
                        runToNewNode.merge(to, run + 1, Math::min);
                    }
                    steps.add(
                            new Step(tail.getValue(), Objects.requireNonNull(nodes.get(to)), piece.id(), piece.most()));
                    if (steps.size() > limit) {
                        return Optional.empty();
                    }
                }
            }
        }
        return Optional.of(steps);
    }

    /** A position that is known already and this near, or else the new one. */
    private static double known(NavigableSet<Double> positions, double position, double near) {
        Double same = positions.ceiling(position - near);
        if (same != null && same <= position + near) {
            return same;
        }
        positions.add(position);
        return position;
    }

    public List<Arc> arcs() {
        return arcs;
    }

    /** The flow out of node 0, which is the number of patterns. */
    public Expression patterns() {
        return sum(byTail.getOrDefault(0, List.of()), Arc::flow);
    }

    /** How often the piece is laid. */
    public Expression flow(int piece) {
        return sum(byPiece.getOrDefault(piece, List.of()), Arc::flow);
    }

    /** No more leaves a node than enters it. */
    void conserve(Model model) {
        Map<Integer, List<Arc>> byHead = arcs.stream().collect(Collectors.groupingBy(Arc::head));
        byHead.forEach((node, in) -> {
            List<Arc> out = byTail.get(node);
            if (out != null) {
                model.add(sum(out, Arc::flow).atMost(sum(in, Arc::flow)));
            }
        });
    }

    /** The flow as paths, each a list of pieces. */
    List<List<Integer>> paths(Solution solution) {
        Map<Integer, Deque<Arc>> units = new HashMap<>();
        for (Arc arc : arcs) {
            int flow = solution.count(arc.flow());
            if (flow > 0) {
                units.computeIfAbsent(arc.tail(), node -> new ArrayDeque<>()).addAll(Collections.nCopies(flow, arc));
            }
        }
        Deque<Arc> none = new ArrayDeque<>();
        return IntStream.range(0, units.getOrDefault(0, none).size())
                .mapToObj(n -> {
                    List<Integer> path = new ArrayList<>();
                    for (Arc arc = units.getOrDefault(0, none).poll();
                            arc != null;
                            arc = units.getOrDefault(arc.head(), none).poll()) {
                        path.add(arc.piece());
                    }
                    return path;
                })
                .toList();
    }

    /** Puts into {@code values} the flow of these paths, whose pieces may be in any order. What does not fit is left out. */
    void assign(List<List<Integer>> paths, Map<Variable, Double> values) {
        Map<Integer, Integer> rank = new HashMap<>();
        for (Arc arc : arcs) {
            values.put(arc.flow(), 0.0);
            rank.putIfAbsent(arc.piece(), rank.size());
        }
        for (List<Integer> path : paths) {
            int node = 0;
            for (int piece : path.stream()
                    .sorted(Comparator.comparingInt(id -> rank.getOrDefault(id, 0)))
                    .toList()) {
                Optional<Arc> next = byTail.getOrDefault(node, List.of()).stream()
                        .filter(arc -> arc.piece() == piece)
                        .findFirst();
                next.ifPresent(arc -> values.merge(arc.flow(), 1.0, Double::sum));
                node = next.map(Arc::head).orElse(node);
            }
        }
    }
}
