package org.cutlab.related.internal.glulam.cp;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.models.internal.cpsat.CpSat;
import org.cutlab.related.internal.glulam.Instance;
import org.cutlab.related.internal.glulam.Layer;
import org.cutlab.related.internal.glulam.Order;
import org.cutlab.related.internal.glulam.Plan;
import org.cutlab.related.internal.glulam.Press;

/**
 * The whole problem on CP-SAT. Each piece l may lead a layer, which takes only later pieces p of its order (x_pl). The layer has the
 * length a_l and lies in step t (y_lt). A step has the length L_t, the height H_t and the missing height D_t.
 *
 * <pre>
 * min  T (Σ_l h_l (z_l − a_l) + Σ_t L_t D_t) + height changes,  for T steps at most
 *      Σ_l x_pl = 1,  x_pl ≤ x_ll = Σ_t y_lt,  a_l = Σ_p length_p x_pl ≤ z_l
 *      y_lt ⇒ z_l = L_t ∈ [minLength, maxLength]
 *      H_t = Σ_l h_l y_lt ≤ maxHeight,  D_t ≥ minHeight − H_t if step t is used
 *      of two customers, or two orders of one, one's last step is at most the other's first
 * </pre>
 */
final class PressModel {
    private record Leader(int order, Map<Integer, BoolVar> members, List<BoolVar> steps) {}

    private record Span(IntVar first, IntVar last) {}

    final CpModel model = CpSat.model();
    private final Instance instance;
    private final Press press;
    private final int steps;
    private final List<Leader> leaders = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();
    private final List<IntVar> lengths = new ArrayList<>();
    private final LinearExprBuilder filling = LinearExpr.newBuilder();
    private final LinearExprBuilder changes = LinearExpr.newBuilder();

    PressModel(Instance instance, int pieces) {
        this.instance = instance;
        this.press = instance.press();
        this.steps = pieces;
        IntStream.range(0, steps).forEach(t -> lengths.add(model.newIntVar(press.minLength(), press.maxLength(), "")));
        IntStream.range(0, instance.orders().size()).forEach(this::addOrder);
        addSteps();
        keepApart(instance.customers().stream().map(this::addCustomer).toList());
        model.minimize(LinearExpr.newBuilder().addTerm(filling, steps).add(changes));
    }

    /** The bound on the filling that follows from one on the objective. */
    double fillingBound(double bound) {
        return Math.floor(Math.ceil(bound * (1 - 1e-14) - 1e-6) / steps);
    }

    private void addOrder(int o) {
        Order order = instance.order(o);
        List<Integer> pieces = order.pieces();
        Span span = span();
        spans.add(span);
        List<List<Literal>> homes = Stream.<List<Literal>>generate(ArrayList::new)
                .limit(pieces.size())
                .toList();
        for (int l = 0; l < pieces.size(); l++) {
            BoolVar used = model.newBoolVar("");
            Leader leader = new Leader(
                    o,
                    new TreeMap<>(),
                    Stream.generate(() -> model.newBoolVar("")).limit(steps).toList());
            LinearExprBuilder slack = LinearExpr.newBuilder();
            for (int p = l; p < pieces.size(); p++) {
                BoolVar member = p == l ? used : model.newBoolVar("");
                model.addImplication(member, used);
                leader.members().put(p, member);
                homes.get(p).add(member);
                slack.addTerm(member, -pieces.get(p));
            }
            IntVar pressed = model.newIntVar(0, press.maxLength(), "");
            IntVar gap = model.newIntVar(0, press.maxLength(), "");
            model.addEquality(slack.add(pressed), gap);
            filling.addTerm(gap, order.height());
            model.addEquality(pressed, 0).onlyEnforceIf(used.not());
            model.addEquality(LinearExpr.sum(leader.steps().toArray(BoolVar[]::new)), used);
            for (int t = 0; t < steps; t++) {
                BoolVar here = leader.steps().get(t);
                model.addEquality(pressed, lengths.get(t)).onlyEnforceIf(here);
                model.addLessOrEqual(span.first(), t).onlyEnforceIf(here);
                model.addGreaterOrEqual(span.last(), t).onlyEnforceIf(here);
            }
            leaders.add(leader);
        }
        homes.forEach(model::addExactlyOne);
    }

    /** The steps that are used come first. */
    private void addSteps() {
        List<IntVar> heights = new ArrayList<>();
        for (int t = 0; t < steps; t++) {
            LinearExprBuilder layers = LinearExpr.newBuilder();
            for (Leader leader : leaders) {
                layers.addTerm(
                        leader.steps().get(t), instance.order(leader.order()).height());
            }
            IntVar height = model.newIntVar(0, press.maxHeight(), "");
            BoolVar used = model.newBoolVar("");
            IntVar missing = model.newIntVar(0, press.minHeight(), "");
            IntVar fill = model.newIntVar(0, (long) press.minHeight() * press.maxLength(), "");
            model.addEquality(height, layers);
            model.addEquality(height, 0).onlyEnforceIf(used.not());
            model.addEquality(lengths.get(t), press.minLength()).onlyEnforceIf(used.not());
            model.addGreaterThan(height, 0).onlyEnforceIf(used);
            model.addMaxEquality(
                    missing,
                    List.of(
                            LinearExpr.constant(0),
                            LinearExpr.newBuilder()
                                    .addTerm(used, press.minHeight())
                                    .addTerm(height, -1)
                                    .build()));
            model.addMultiplicationEquality(fill, missing, lengths.get(t));
            filling.add(fill);
            if (t > 0) {
                BoolVar change = model.newBoolVar("");
                model.addGreaterThan(heights.get(t - 1), 0).onlyEnforceIf(used);
                model.addEquality(height, heights.get(t - 1)).onlyEnforceIf(new Literal[] {used, change.not()});
                changes.add(change);
            }
            heights.add(height);
        }
    }

    private Span addCustomer(List<Integer> orders) {
        List<Span> own = orders.stream().map(spans::get).toList();
        keepApart(own);
        Span all = span();
        model.addMinEquality(all.first(), own.stream().map(Span::first).toList());
        model.addMaxEquality(all.last(), own.stream().map(Span::last).toList());
        return all;
    }

    private void keepApart(List<Span> some) {
        for (int a = 0; a < some.size(); a++) {
            for (int b = 0; b < a; b++) {
                BoolVar earlier = model.newBoolVar("");
                model.addLessOrEqual(some.get(a).last(), some.get(b).first()).onlyEnforceIf(earlier);
                model.addLessOrEqual(some.get(b).last(), some.get(a).first()).onlyEnforceIf(earlier.not());
            }
        }
    }

    private Span span() {
        return new Span(model.newIntVar(0, steps - 1L, ""), model.newIntVar(0, steps - 1L, ""));
    }

    /** Customers by their first and last steps, and so their orders, give each step its layers in an unbroken order. */
    Plan plan(ToLongFunction<LinearArgument> value) {
        Comparator<List<Integer>> bySpan = Comparator.<List<Integer>>comparingLong(orders -> orders.stream()
                        .mapToLong(o -> value.applyAsLong(spans.get(o).first()))
                        .min()
                        .orElseThrow())
                .thenComparingLong(orders -> orders.stream()
                        .mapToLong(o -> value.applyAsLong(spans.get(o).last()))
                        .max()
                        .orElseThrow());
        List<Integer> sequence = instance.customers().stream()
                .sorted(bySpan)
                .flatMap(orders -> orders.stream().sorted(Comparator.comparing(List::of, bySpan)))
                .toList();
        return new Plan(IntStream.range(0, steps)
                .mapToObj(t -> leaders.stream()
                        .filter(leader -> value.applyAsLong(leader.steps().get(t)) == 1)
                        .sorted(Comparator.comparingInt(leader -> sequence.indexOf(leader.order())))
                        .map(leader -> layer(leader, value))
                        .toList())
                .filter(step -> !step.isEmpty())
                .toList());
    }

    private Layer layer(Leader leader, ToLongFunction<LinearArgument> value) {
        return new Layer(
                leader.order(),
                leader.members().entrySet().stream()
                        .filter(member -> value.applyAsLong(member.getValue()) == 1)
                        .map(member -> instance.order(leader.order()).pieces().get(member.getKey()))
                        .toList());
    }
}
