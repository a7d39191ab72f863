package org.cutlab.experiments.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cutlab.core.Status;
import org.cutlab.core.Verdict;
import org.cutlab.core.internal.Tolerances;
import org.cutlab.experiments.internal.store.Folder;
import org.cutlab.experiments.internal.store.RunRecord;
import org.cutlab.experiments.internal.store.Task;

/**
 * One finished run, without its plan. A figure that the run lacks is NaN.
 *
 * @param objective what the checker computes from the stored plan
 * @param earned the objective without its unearned reward, by which the plan is ranked and held against claims
 * @param bound what this run proved
 * @param published whether it is a row of a runs.csv, which has no plan to check again, no trace and no log
 */
public record Observation(
        Folder folder,
        Task task,
        Status status,
        String message,
        double objective,
        double earned,
        double bound,
        Map<Measure, Double> measures,
        Map<String, Double> statistics,
        List<Point> trace,
        JsonNode environment,
        boolean published) {
    static Observation of(Folder folder, Task task, RunRecord record, Optional<Verdict> valid, JsonNode environment) {
        double objective = valid.map(Verdict::objective).orElse(Double.NaN);
        Map<Measure, Double> measures = new EnumMap<>(Measure.class);
        for (Measure measure : Measure.values()) {
            measures.put(measure, record.number(measure.key));
        }
        if (Double.isNaN(objective)) {
            measures.remove(Measure.FIRST_PLAN_SECONDS);
            measures.remove(Measure.BEST_PLAN_SECONDS);
        }
        Map<String, Double> statistics = new TreeMap<>();
        record.json()
                .path("statistics")
                .properties()
                .forEach(figure -> statistics.put(figure.getKey(), RunRecord.number(figure.getValue())));
        List<Point> trace = new ArrayList<>();
        for (JsonNode point : record.json().path("trace")) {
            if (!Double.isNaN(objective) && point.path(1).isNumber()) {
                trace.add(new Point(point.path(0).asDouble(), point.path(1).asDouble()));
            }
        }
        return new Observation(
                folder,
                task,
                record.status(),
                record.message(),
                objective,
                valid.map(Tolerances::earned).orElse(Double.NaN),
                record.number("bound"),
                measures,
                statistics,
                trace,
                environment,
                false);
    }

    /** The same run once a claim of its own has proved false. Its bounds then count for nothing. */
    Observation discredited(String reason) {
        Map<Measure, Double> kept = new EnumMap<>(measures);
        kept.remove(Measure.GRID_BOUND);
        return new Observation(
                folder,
                task,
                Status.INVALID,
                reason,
                objective,
                earned,
                Double.NaN,
                kept,
                statistics,
                trace,
                environment,
                published);
    }

    public boolean hasPlan() {
        return !Double.isNaN(objective);
    }

    /** Whether it ran for some seconds, and had the use of much less than one core. */
    public boolean wasStarved() {
        return measure(Measure.SECONDS) >= 2 && measure(Measure.CPU_SECONDS) < 0.7 * measure(Measure.SECONDS);
    }

    public double measure(Measure measure) {
        return measures.getOrDefault(measure, Double.NaN);
    }

    /** The objective of the plan that the run had at this time. */
    public double objectiveAt(double seconds) {
        int low = 0;
        int high = trace.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (trace.get(middle).seconds() <= seconds) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == 0 ? Double.NaN : trace.get(low - 1).objective();
    }
}
