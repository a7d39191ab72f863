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
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.internal.Noise;
import org.cutlab.core.InputException;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Model;
import org.cutlab.engines.Solution;
import org.cutlab.engines.Variable;
import org.cutlab.io.internal.Numbers;
import org.cutlab.models.StockType;
import org.cutlab.models.TypeVariables;
import org.cutlab.models.mip.FlowGraph.Piece;
import org.cutlab.models.mip.FlowGraph.Step;

/** The variables of {@link ArcFlowMip}. A flow has no single levels, so they do not answer {@code items(i, j)}. */
public final class ArcFlowVariables extends TypeVariables {
    /**
     * The graphs of one treatment on one type. A length goes by the number of one order that has it.
     *
     * @param along the first stage, whose pieces are lengths
     * @param across for each length the second stage, whose pieces are orders
     */
    public record Network(int treatment, FlowGraph along, Map<Integer, FlowGraph> across) {}

    private final Model model;
    private final int mostArcs;
    private final int[] lengthOf;
    private final Map<StockType, List<Network>> networks = new HashMap<>();
    private long arcs;

    ArcFlowVariables(Model model, Instance instance, int mostArcs, boolean onTypes) {
        super(model, withFixedLengths(instance), t -> onTypes);
        this.model = model;
        this.mostArcs = mostArcs;
        this.lengthOf = new int[orders().size()];
        int first = -1;
        for (int i : orders().stream()
                .sorted(Comparator.comparingDouble(this::length))
                .toList()) {
            first = first < 0 || Noise.exceeds(length(i), length(first)) ? i : first;
            lengthOf[i] = first;
        }
        // All arcs are counted before any gets a variable, so that a refusal is quick.
        Map<StockType, List<Supplier<Network>>> drafts = new HashMap<>();
        types().forEach(t -> drafts.put(t, drafts(t)));
        types().forEach(t -> networks.put(
                t,
                Objects.requireNonNull(drafts.get(t)).stream()
                        .map(Supplier::get)
                        .toList()));
    }

    private static Instance withFixedLengths(Instance instance) {
        for (Order order : instance.orders()) {
            if (order.minLength() < order.maxLength()) {
                throw new InputException("an arc-flow model takes no flexible lengths, and order " + order.id()
                        + " has lengths from " + Numbers.plain(order.minLength()) + " to "
                        + Numbers.plain(order.maxLength()) + "; mip-pattern takes them");
            }
        }
        return instance;
    }

    private double length(int i) {
        return order(i).minLength();
    }

    private List<Supplier<Network>> drafts(StockType t) {
        Map<Integer, Map<Integer, List<Piece>>> byTreatment = new TreeMap<>();
        orders().stream()
                .filter(i -> instance().fits(i, t.stock()) && order(i).maxItems() > 0)
                .forEach(i -> byTreatment
                        .computeIfAbsent(instance().treatment(i), g -> new TreeMap<>())
                        .computeIfAbsent(lengthOf[i], h -> new ArrayList<>())
                        .add(new Piece(i, order(i).width(), order(i).maxItems())));
        return byTreatment.entrySet().stream()
                .map(entry -> draft(t, entry.getKey(), entry.getValue()))
                .toList();
    }

    private Supplier<Network> draft(StockType t, int g, Map<Integer, List<Piece>> itemsByLength) {
        List<Piece> levels = new ArrayList<>();
        Map<Integer, List<Step>> widths = new TreeMap<>();
        itemsByLength.forEach((h, items) -> {
            levels.add(new Piece(
                    h, length(h), items.stream().mapToLong(Piece::most).sum()));
            widths.put(h, steps(items, t.width(), instance().maxPartitions()));
        });
        List<Step> lengths = steps(levels, t.length(), Instance.UNLIMITED);
        return () -> {
            String name = t + "_g" + g;
            Map<Integer, FlowGraph> across = new TreeMap<>();
            widths.forEach((h, steps) -> across.put(h, new FlowGraph(model, steps, "x", name + "_h" + h)));
            return new Network(g, new FlowGraph(model, lengths, "f", name), Collections.unmodifiableMap(across));
        };
    }

    private List<Step> steps(List<Piece> pieces, double room, int mostPieces) {
        model.budget().stopIfOver();
        List<Step> steps = FlowGraph.steps(pieces, room, mostPieces, mostArcs - arcs)
                .orElseThrow(() -> new InputException("the graphs have more than " + mostArcs
                        + " arcs; raise the parameter arcs, or solve in parts with lns:on=mip-arcflow"));
        arcs += steps.size();
        return steps;
    }

    /** One for each treatment that fits the type. */
    public List<Network> networks(StockType t) {
        return Objects.requireNonNull(networks.get(t));
    }

    /** Those of all types. */
    public List<Network> networks() {
        return types().stream().flatMap(t -> networks(t).stream()).toList();
    }

    @Override
    public Expression items(int i, StockType t) {
        return sum(networks(t).stream()
                .flatMap(network -> Stream.ofNullable(network.across().get(lengthOf[i])))
                .map(graph -> graph.flow(i))
                .toList());
    }

    @Override
    public Expression area(int i, StockType t) {
        return items(i, t).times(order(i).width() * length(i));
    }

    @Override
    public Expression length(StockType t) {
        return sum(
                networks(t),
                network -> sum(
                        network.across().keySet(), h -> network.along().flow(h).times(length(h))));
    }

    /** Any levels of the right lengths can fill the places on a stock's path. */
    @Override
    protected List<List<Level>> cuts(StockType t, Solution solution) {
        List<List<Level>> cuts = new ArrayList<>();
        for (Network network : networks(t)) {
            Map<Integer, Deque<Level>> levels = new HashMap<>();
            network.across()
                    .forEach((h, graph) -> levels.put(
                            h,
                            graph.paths(solution).stream()
                                    .map(path -> new Level(
                                            length(h),
                                            path.stream().collect(Collectors.toMap(i -> i, i -> 1, Integer::sum))))
                                    .collect(Collectors.toCollection(ArrayDeque::new))));
            for (List<Integer> path : network.along().paths(solution)) {
                cuts.add(path.stream()
                        .flatMap(h -> Stream.ofNullable(
                                Objects.requireNonNull(levels.get(h)).poll()))
                        .toList());
            }
        }
        return cuts;
    }

    /** A level goes by the length of its first order, and a cut by the treatment of its first. */
    @Override
    protected void assign(StockType t, List<List<Level>> cuts, Map<Variable, Double> values) {
        for (Network network : networks(t)) {
            List<List<Level>> own = cuts.stream()
                    .filter(cut -> instance().treatment(firstOrder(cut.get(0))) == network.treatment())
                    .toList();
            network.along()
                    .assign(
                            own.stream()
                                    .map(cut -> cut.stream()
                                            .map(level -> lengthOf[firstOrder(level)])
                                            .toList())
                                    .toList(),
                            values);
            network.across()
                    .forEach((h, graph) -> graph.assign(
                            own.stream()
                                    .flatMap(List::stream)
                                    .filter(level -> lengthOf[firstOrder(level)] == h)
                                    .map(ArcFlowVariables::pieces)
                                    .toList(),
                            values));
        }
    }

    private static int firstOrder(Level level) {
        return level.items().keySet().stream().findFirst().orElse(0);
    }

    private static List<Integer> pieces(Level level) {
        return level.items().entrySet().stream()
                .flatMap(items -> Collections.nCopies(items.getValue(), items.getKey()).stream())
                .toList();
    }
}
