package org.cutlab.woodboard;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.core.Generator;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.ShopFloor;
import org.cutlab.core.Verdict;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Fields;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.Numbers;
import org.cutlab.io.internal.benchmark.InstanceText;
import org.cutlab.io.internal.benchmark.OrDataset;
import org.cutlab.io.internal.benchmark.PackingSolverFiles;
import org.cutlab.io.internal.table.Column;
import org.cutlab.io.internal.table.Tables;
import org.cutlab.related.internal.common.PlainProblem;
import org.cutlab.woodboard.internal.AreaBound;
import org.cutlab.woodboard.internal.BenchmarkInstance;
import org.cutlab.woodboard.internal.Checker;
import org.cutlab.woodboard.internal.Drawing;
import org.cutlab.woodboard.internal.FurnitureGenerator;
import org.cutlab.woodboard.internal.GreedyPlan;
import org.cutlab.woodboard.internal.InstanceJson;
import org.cutlab.woodboard.internal.Measures;
import org.cutlab.woodboard.internal.PlanJson;
import org.cutlab.woodboard.internal.svc.Offcuts;
import org.jspecify.annotations.Nullable;

/** Guillotine cutting of parts from boards of several sizes, for the least board area or price. */
public final class Woodboard extends PlainProblem<Instance, Plan> {
    @Override
    public String name() {
        return "woodboard";
    }

    @Override
    public String defaultSolver() {
        return "svc-beam";
    }

    @Override
    public Instance read(Path file, ReadOptions options) {
        return PackingSolverFiles.recognises(file)
                ? BenchmarkInstance.of(PackingSolverFiles.read(file, options), options)
                : super.read(file, options);
    }

    @Override
    protected Optional<Instance> foreign(JsonNode json, Path file, ReadOptions options) {
        return OrDataset.recognises(json)
                ? Optional.of(BenchmarkInstance.of(OrDataset.read(json, file, options), options))
                : Optional.empty();
    }

    @Override
    protected Instance foreign(InstanceText text, Path file, ReadOptions options) {
        return BenchmarkInstance.of(text.benchmark(), options);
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
        Saw saw = instance.saw();
        return Numbers.counted(instance.parts().stream().mapToLong(Part::demand).sum(), "part") + " of "
                + Numbers.counted(instance.parts().size(), "type") + ", "
                + Numbers.counted(instance.boards().size(), "board type") + ", " + saw.stages() + " stages, first cut "
                + saw.firstCuts().stream().map(Direction::label).collect(Collectors.joining(" or ")) + ", kerf "
                + Numbers.plain(Units.size(saw.kerf())) + ", trim " + Numbers.plain(Units.size(saw.trim()));
    }

    @Override
    public int sizeOf(Instance instance) {
        return instance.parts().size();
    }

    @Override
    public Verdict check(Instance instance, Plan plan) {
        return Checker.check(instance, plan, false);
    }

    @Override
    public List<String> checkPartial(Instance instance, Plan plan) {
        return Checker.check(instance, plan, true).faults();
    }

    @Override
    public Set<String> addedFields(Instance instance) {
        return Stream.of(
                        Map.entry(
                                "price",
                                instance.boards().stream()
                                        .anyMatch(board -> board.price().isPresent())),
                        Map.entry(
                                "material",
                                instance.boards().stream()
                                        .anyMatch(board -> !board.material().isEmpty())),
                        Map.entry(
                                "thickness",
                                instance.boards().stream()
                                        .anyMatch(board -> board.thickness().isPresent())))
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .collect(Collectors.toUnmodifiableSet());
    }

    @Override
    public ShopFloor<Instance, Plan> shopFloor() {
        return new ShopFloor<>() {
            @Override
            public Plan arranged(Instance instance, Plan plan) {
                return Offcuts.lengthened(instance, plan);
            }
        };
    }

    /** A solver's last word on an area comes with its front. */
    @Override
    public boolean prefers(Instance instance, Plan plan, Plan earlier) {
        return !plan.front().isEmpty();
    }

    /** Too few boards are left for a solver to report, with the part of the demand that it can meet. */
    @Override
    public double simpleBound(Instance instance) {
        double bound = AreaBound.of(instance);
        return Double.isFinite(bound) ? bound : 0;
    }

    @Override
    public Optional<Plan> greedyPlan(Instance instance) {
        return GreedyPlan.of(instance);
    }

    @Override
    public ObjectNode planToJson(Instance instance, @Nullable Plan plan) {
        ObjectNode json = withMeasures(Json.object(), instance, plan);
        if (plan != null) {
            Measures.missing(instance, plan.patterns())
                    .forEach((id, count) -> json.withObjectProperty("missing").put(id, count));
        }
        return json.setAll(PlanJson.write(instance, plan == null ? new Plan(List.of()) : plan));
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
        return Optional.of(PlanJson.cutList(instance, plan));
    }

    @Override
    public Generator<Instance> generator() {
        return new FurnitureGenerator();
    }
}
