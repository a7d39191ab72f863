package org.cutlab.experiments.internal.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.cutlab.experiments.internal.tables.Slices;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** A stepped curve for each solver, over a logarithmic x axis. A chart without a finite point is empty. */
record StepChart(Map<String, List<Curves.Step>> curves, ToIntFunction<String> looks) {
    private static final int MARKERS = 4;

    Optional<Picture> counting(String x, String y) {
        return draw(x, 0, values -> Axes.counting(y, values.getMax()));
    }

    Optional<Picture> logarithmic(String x, String y) {
        return draw(x, Axes.FLOOR, values -> Axes.logarithmic(y, values, 1.2));
    }

    private Optional<Picture> draw(String label, double floor, Function<DoubleSummaryStatistics, ValueAxis> yAxis) {
        Map<String, List<Curves.Step>> drawn = new LinkedHashMap<>();
        curves.forEach((solver, steps) -> drawn.put(
                solver,
                steps.stream()
                        .filter(step -> Double.isFinite(step.y()))
                        .map(step -> new Curves.Step(step.x(), Math.max(floor, step.y())))
                        .toList()));
        drawn.values().removeIf(List::isEmpty);
        DoubleSummaryStatistics xs = drawn.values().stream()
                .flatMap(List::stream)
                .mapToDouble(Curves.Step::x)
                .summaryStatistics();
        DoubleSummaryStatistics ys = drawn.values().stream()
                .flatMap(List::stream)
                .mapToDouble(Curves.Step::y)
                .summaryStatistics();
        if (!(xs.getMin() < xs.getMax())) {
            return Optional.empty();
        }
        List<Picture.Panel> panels = new ArrayList<>();
        for (List<String> solvers : Slices.of(List.copyOf(drawn.keySet()), Style.MOST_SERIES)) {
            XYSeriesCollection data = new XYSeriesCollection();
            XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
            renderer.setDrawSeriesLineAsPath(true);
            List<Integer> own = new ArrayList<>();
            for (String solver : solvers) {
                List<Curves.Step> steps = drawn.getOrDefault(solver, List.of());
                data.addSeries(line(steps, own.size()));
                data.addSeries(markers(steps, own.size() + 1, xs, (solvers.indexOf(solver) + 0.5) / solvers.size()));
                renderer.setSeriesLinesVisible(own.size() + 1, false);
                renderer.setSeriesShapesVisible(own.size() + 1, true);
                own.addAll(Collections.nCopies(2, looks.applyAsInt(solver)));
            }
            XYPlot plot = new XYPlot(
                    data,
                    Axes.logarithmic(label, xs, Math.pow(xs.getMax() / xs.getMin(), 0.01)),
                    yAxis.apply(ys),
                    null);
            panels.add(new Picture.Panel(
                    Style.lines(plot, renderer, own),
                    solvers.stream()
                            .map(solver -> Style.legend(solver, looks.applyAsInt(solver)))
                            .toList(),
                    Style.PANEL_HEIGHT));
        }
        return Optional.of(new Picture(panels, List.of()));
    }

    private static XYSeries line(List<Curves.Step> steps, int key) {
        XYSeries series = new XYSeries(key, false);
        for (Curves.Step step : steps) {
            if (!series.isEmpty()) {
                series.add(step.x(), series.getY(series.getItemCount() - 1));
            }
            series.add(step.x(), step.y());
        }
        return series;
    }

    /** Evenly spaced, and shifted by a share of that space so that curves which coincide all show. */
    private static XYSeries markers(List<Curves.Step> steps, int key, DoubleSummaryStatistics xs, double shift) {
        XYSeries series = new XYSeries(key, false);
        for (int n = 0; n < MARKERS; n++) {
            double x = xs.getMin() * Math.pow(xs.getMax() / xs.getMin(), (n + shift) / MARKERS);
            steps.stream()
                    .filter(step -> step.x() <= x)
                    .reduce((earlier, later) -> later)
                    .ifPresent(step -> series.add(x, step.y()));
        }
        return series;
    }
}
