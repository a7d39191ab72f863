package org.cutlab.glulam;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cutlab.core.Generator;
import org.cutlab.core.Verdict;
import org.cutlab.core.internal.Tolerances;
import org.cutlab.glulam.internal.Checker;
import org.cutlab.glulam.internal.Drawing;
import org.cutlab.glulam.internal.InstanceJson;
import org.cutlab.glulam.internal.MillGenerator;
import org.cutlab.glulam.internal.PlanJson;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Fields;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.Numbers;
import org.cutlab.io.internal.table.Column;
import org.cutlab.io.internal.table.Tables;
import org.cutlab.related.internal.common.PlainProblem;
import org.jspecify.annotations.Nullable;

/** Packing and sequencing glued laminated beams in a press, for the least filling material and then the fewest height changes. */
public final class Glulam extends PlainProblem<Instance, Plan> implements Tolerances.Source<Instance> {
    @Override
    public String name() {
        return "glulam";
    }

    @Override
    public String defaultSolver() {
        return "glulam-dp";
    }

    @Override
    protected List<Tables.Table> tables() {
        return InstanceJson.TABLES;
    }

    @Override
    protected List<Column> settings() {
        return InstanceJson.SETTINGS;
    }

    @Override
    protected Instance instance(Fields root, Faults faults, String name, boolean fromTables) {
        return InstanceJson.read(root, faults, name, fromTables);
    }

    @Override
    public ObjectNode toJson(Instance instance) {
        return InstanceJson.write(instance, heading(instance));
    }

    @Override
    public String nameOf(Instance instance) {
        return instance.name();
    }

    @Override
    public String describe(Instance instance) {
        return Numbers.counted(instance.orders().size(), "order") + " of "
                + Numbers.counted(instance.customers().size(), "customer") + ", "
                + Numbers.counted(
                        instance.orders().stream()
                                .mapToLong(order -> order.pieces().size())
                                .sum(),
                        "piece");
    }

    @Override
    public int sizeOf(Instance instance) {
        return instance.customers().size();
    }

    @Override
    public Verdict check(Instance instance, Plan plan) {
        return Checker.check(instance, plan);
    }

    @Override
    public boolean prefers(Instance instance, Plan plan, Plan earlier) {
        return plan.heightChanges(instance) < earlier.heightChanges(instance);
    }

    @Override
    public Set<String> addedFields(Instance instance) {
        return instance.canShareAStep(IntStream.range(0, instance.orders().size())) ? Set.of() : Set.of("depth");
    }

    @Override
    public double simpleBound(Instance instance) {
        return 0;
    }

    /** Each piece is a layer, each order goes from its longest piece down, and each step is as high as the press allows. */
    @Override
    public Optional<Plan> greedyPlan(Instance instance) {
        List<List<Layer>> steps = new ArrayList<>();
        long height = instance.press().maxHeight();
        for (int o : instance.customers().stream().flatMap(List::stream).toList()) {
            Order order = instance.order(o);
            for (int piece :
                    order.pieces().stream().sorted(Comparator.reverseOrder()).toList()) {
                height += order.height();
                if (height > instance.press().maxHeight()
                        || !instance.canShareAStep(IntStream.concat(
                                IntStream.of(o),
                                steps.get(steps.size() - 1).stream().mapToInt(Layer::order)))) {
                    steps.add(new ArrayList<>());
                    height = order.height();
                }
                steps.get(steps.size() - 1).add(new Layer(o, List.of(piece)));
            }
        }
        return Optional.of(new Plan(steps));
    }

    /** With the beams' own volume, the cost is all that is pressed, and a gap is filling as a share of that. */
    @Override
    public double costOffset(Instance instance) {
        return (double) instance.orders().stream().mapToLong(Order::volume).sum();
    }

    /** The filling is a whole number, and must itself meet the bound: a share of the beams' volume could be all of it. */
    @Override
    public Tolerances tolerances(Instance instance) {
        return new Tolerances(costOffset(instance), 1, true);
    }

    @Override
    public ObjectNode planToJson(Instance instance, @Nullable Plan plan) {
        return PlanJson.write(
                instance, plan == null ? new Plan(List.of()) : plan, withMeasures(Json.object(), instance, plan));
    }

    @Override
    public Optional<Plan> planFromJson(Instance instance, JsonNode result, String source) {
        return PlanJson.read(instance, result, source);
    }

    @Override
    public Optional<String> draw(Instance instance, Plan plan) {
        return Optional.of(Drawing.of(instance, plan));
    }

    @Override
    public Optional<JsonNode> cutList(Instance instance, Plan plan) {
        return Optional.of(PlanJson.list(instance, plan));
    }

    @Override
    public Generator<Instance> generator() {
        return new MillGenerator();
    }
}
