package org.cutlab.coil;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cutlab.coil.internal.AreaBound;
import org.cutlab.coil.internal.Checker;
import org.cutlab.coil.internal.GreedyPlan;
import org.cutlab.coil.internal.Obstacles;
import org.cutlab.coil.internal.ThesisGenerator;
import org.cutlab.coil.internal.drawing.PlanDrawing;
import org.cutlab.coil.internal.io.CutList;
import org.cutlab.coil.internal.io.InstanceFiles;
import org.cutlab.coil.internal.io.InstanceJson;
import org.cutlab.coil.internal.io.PlanJson;
import org.cutlab.core.Generator;
import org.cutlab.core.InputException;
import org.cutlab.core.Problem;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.Verdict;
import org.cutlab.io.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** The two-stage cutting stock problem of Luo (2022), with its files, checker and generator. */
public final class Coil implements Problem<Instance, Plan> {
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
        return InstanceJson.write(instance);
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
    public int sizeOf(Instance instance) {
        return instance.orders().size();
    }

    @Override
    public Verdict check(Instance instance, Plan plan) {
        return Checker.check(instance, plan);
    }

    @Override
    public double costOffset(Instance instance) {
        return instance.costOffset();
    }

    @Override
    public double simpleBound(Instance instance) {
        return AreaBound.of(instance);
    }

    @Override
    public Optional<String> whyInfeasible(Instance instance) {
        return Obstacles.find(instance);
    }

    @Override
    public Optional<Plan> greedyPlan(Instance instance) {
        return GreedyPlan.of(instance);
    }

    @Override
    public ObjectNode planToJson(Instance instance, @Nullable Plan plan) {
        return PlanJson.write(instance, plan == null ? new Plan(List.of()) : plan);
    }

    @Override
    public Optional<Plan> planFromJson(Instance instance, JsonNode result, String source) {
        return PlanJson.read(instance, result, source);
    }

    @Override
    public Optional<String> draw(Instance instance, Plan plan) {
        return Optional.of(PlanDrawing.of(instance, plan));
    }

    @Override
    public Optional<JsonNode> cutList(Instance instance, Plan plan) {
        return Optional.of(CutList.of(instance, plan));
    }

    @Override
    public Generator<Instance> generator() {
        return new ThesisGenerator();
    }
}
