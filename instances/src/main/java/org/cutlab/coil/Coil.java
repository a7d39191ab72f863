package org.cutlab.coil;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.coil.internal.AreaBound;
import org.cutlab.coil.internal.Checker;
import org.cutlab.coil.internal.GreedyPlan;
import org.cutlab.coil.internal.Obstacles;
import org.cutlab.coil.internal.Overview;
import org.cutlab.coil.internal.Precision;
import org.cutlab.coil.internal.drawing.PlanDrawing;
import org.cutlab.coil.internal.floor.SlittingFloor;
import org.cutlab.coil.internal.generators.CoilGenerator;
import org.cutlab.coil.internal.io.CutList;
import org.cutlab.coil.internal.io.InstanceFiles;
import org.cutlab.coil.internal.io.InstanceJson;
import org.cutlab.coil.internal.io.Leftovers;
import org.cutlab.coil.internal.io.PlanJson;
import org.cutlab.core.Generator;
import org.cutlab.core.InputException;
import org.cutlab.core.Problem;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.ShopFloor;
import org.cutlab.core.Verdict;
import org.cutlab.core.internal.Tolerances;
import org.cutlab.io.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** The two-stage cutting stock problem of Luo (2022), with its files, checker and generator. */
public final class Coil implements Problem<Instance, Plan>, Tolerances.Source<Instance> {
    @Override
    public String name() {
        return "coil";
    }

    @Override
    public List<String> variants() {
        return Arrays.stream(Variant.values()).map(Variant::label).toList();
    }

    @Override
    public String defaultSolver() {
        return "colgen";
    }

    @Override
    public boolean readsUnlabelled(Path file) {
        return true;
    }

    @Override
    public Instance read(Path file, ReadOptions options) {
        return InstanceFiles.read(file, options);
    }

    @Override
    public ObjectNode toJson(Instance instance) {
        return InstanceJson.write(instance.asGiven());
    }

    @Override
    public Instance withVariant(Instance instance, String variant) {
        if (!variants().contains(variant)) {
            throw new InputException(Spelling.unknown("variant", variant, variants()));
        }
        return instance.as(Variant.valueOf(variant.toUpperCase(Locale.ROOT)));
    }

    @Override
    public String variantOf(Instance instance) {
        return instance.variant().label();
    }

    @Override
    public String nameOf(Instance instance) {
        return instance.name();
    }

    @Override
    public String describe(Instance instance) {
        return Overview.of(instance.asGiven());
    }

    @Override
    public int sizeOf(Instance instance) {
        return instance.orders().size();
    }

    @Override
    public Verdict check(Instance instance, Plan plan) {
        return Checker.check(instance, plan);
    }

    @Override
    public List<String> checkPartial(Instance instance, Plan plan) {
        return Checker.checkPartial(instance, plan);
    }

    @Override
    public ShopFloor<Instance, Plan> shopFloor() {
        return new SlittingFloor(Leftovers::of);
    }

    @Override
    public Instance forSolvers(Instance instance) {
        return instance.folded();
    }

    /** A material or a thickness counts only if it keeps some order from some stock. */
    @Override
    public Set<String> addedFields(Instance instance) {
        Instance given = instance.asGiven();
        Map<String, Boolean> used = Map.of(
                "kerf",
                given.kerf() > 0,
                "edgeTrim",
                given.edgeTrim() > 0,
                "price",
                given.stocks().stream().anyMatch(stock -> stock.price().isPresent()),
                "rewind",
                given.stocks().stream().anyMatch(Stock::rewind),
                "material",
                differ(
                        given.orders().stream().map(Order::material),
                        given.stocks().stream().map(Stock::material),
                        ""),
                "thickness",
                differ(
                        given.orders().stream().map(Order::thickness),
                        given.stocks().stream().map(Stock::thickness),
                        OptionalDouble.empty()));
        return used.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .collect(Collectors.toUnmodifiableSet());
    }

    private static <T> boolean differ(Stream<T> ofOrders, Stream<T> ofStocks, T none) {
        List<T> asked = ofOrders.filter(value -> !value.equals(none)).distinct().toList();
        return ofStocks.filter(value -> !value.equals(none))
                .anyMatch(value -> asked.stream().anyMatch(other -> !other.equals(value)));
    }

    @Override
    public double costOffset(Instance instance) {
        return instance.costOffset();
    }

    @Override
    public Tolerances tolerances(Instance instance) {
        return Precision.tolerances(instance);
    }

    @Override
    public double simpleBound(Instance instance) {
        return AreaBound.of(instance.folded());
    }

    @Override
    public Optional<String> whyInfeasible(Instance instance) {
        return Obstacles.find(instance.asGiven());
    }

    @Override
    public Optional<Plan> greedyPlan(Instance instance) {
        return GreedyPlan.of(instance.folded());
    }

    @Override
    public ObjectNode planToJson(Instance instance, @Nullable Plan plan) {
        return plan == null
                ? PlanJson.write(instance, new Plan(List.of()))
                : PlanJson.withMeasures(instance.asGiven(), plan);
    }

    @Override
    public Optional<Plan> planFromJson(Instance instance, JsonNode result, String source) {
        return PlanJson.read(instance, result, source);
    }

    @Override
    public Optional<String> draw(Instance instance, Plan plan) {
        return Optional.of(PlanDrawing.of(instance.asGiven(), plan));
    }

    @Override
    public Optional<JsonNode> cutList(Instance instance, Plan plan) {
        return Optional.of(CutList.of(instance.asGiven(), plan));
    }

    @Override
    public Generator<Instance> generator() {
        return new CoilGenerator();
    }
}
