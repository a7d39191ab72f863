package org.cutlab.experiments.internal.runner;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.ArrayList;
import java.util.List;
import org.cutlab.io.internal.Json;

/** A run's objective and bound over time. Past its first points it keeps about one for each percent of elapsed time. */
final class Trace {
    private static final int KEPT_WHOLE = 200;

    private record Point(double seconds, double objective, double bound) {}

    private final List<Point> points = new ArrayList<>();

    /** NaN stands for no plan, or no bound. */
    void add(double seconds, double objective, double bound) {
        int last = points.size() - 1;
        if (last >= 0
                && Double.compare(points.get(last).objective(), objective) == 0
                && Double.compare(points.get(last).bound(), bound) == 0) {
            return;
        }
        if (last >= KEPT_WHOLE) {
            Point before = points.get(last - 1);
            boolean firstPlan = Double.isNaN(before.objective())
                    && !Double.isNaN(points.get(last).objective());
            if (!firstPlan && seconds < 1.01 * before.seconds()) {
                points.remove(last);
            }
        }
        points.add(new Point(seconds, objective, bound));
    }

    /** A list of {@code [seconds, objective, bound]}. */
    ArrayNode toJson() {
        ArrayNode json = Json.object().arrayNode();
        for (Point point : points) {
            json.addArray()
                    .add(Math.rint(point.seconds() * 1000) / 1000)
                    .add(Double.isNaN(point.objective()) ? null : Double.valueOf(point.objective()))
                    .add(Double.isNaN(point.bound()) ? null : Double.valueOf(point.bound()));
        }
        return json;
    }
}
