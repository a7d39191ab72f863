package org.cutlab.core;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.cutlab.io.internal.Json;

/** The result file's content. */
public final class ResultFile {
    public static final int FORMAT = 1;

    private ResultFile() {}

    public static <I, P> ObjectNode toJson(
            Problem<I, P> problem, I instance, SolverSpec<I, P> spec, Budget budget, Result<P> result) {
        ObjectNode json = Json.object()
                .put("format", FORMAT)
                .put("problem", problem.name())
                .put("instance", problem.nameOf(instance))
                .put("variant", problem.variantOf(instance))
                .put("solver", spec.toString())
                .put("status", result.status().label());
        if (!result.message().isEmpty()) {
            json.put("message", result.message());
        }
        put(json, "objective", result.objective());
        put(json, "cost", result.cost());
        put(json, "bound", result.bound());
        put(json, "gridBound", result.gridBound());
        put(json, "gap", result.gap());
        put(json, "thesisGap", result.thesisGap());
        spec.parameters().all().forEach(json.putObject("parameters")::put);
        json.put("timeLimit", budget.limitSeconds())
                .put("threads", budget.threads())
                .put("seed", budget.seed());
        put(json, "buildSeconds", result.buildSeconds().map(ResultFile::toMillisecond));
        put(json, "firstPlanSeconds", result.firstPlanSeconds().map(ResultFile::toMillisecond));
        put(json, "bestPlanSeconds", result.bestPlanSeconds().map(ResultFile::toMillisecond));
        json.put("seconds", toMillisecond(result.seconds()));
        json.put("variables", result.variables().orElse(null));
        json.put("constraints", result.constraints().orElse(null));
        result.statistics().forEach(json.putObject("statistics")::put);
        result.partialPlan().ifPresent(plan -> json.put("partial", true));
        json.setAll(problem.planToJson(
                instance, result.plan().or(result::partialPlan).orElse(null)));
        return json;
    }

    private static void put(ObjectNode json, String key, Optional<Double> value) {
        json.put(key, value.filter(Double::isFinite).orElse(null));
    }

    private static double toMillisecond(double seconds) {
        return Math.rint(seconds * 1000) / 1000;
    }
}
