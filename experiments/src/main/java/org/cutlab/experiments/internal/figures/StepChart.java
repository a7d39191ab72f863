package org.cutlab.experiments.internal.figures;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** A stepped curve for each solver, over a logarithmic x axis. A chart without a finite point is empty. */
final class StepChart {
    private StepChart() {}

    static Optional<String> counting(Map<String, List<Curves.Step>> curves, String x, String y) {
        return draw(curves, x, 0, values -> Axes.counting(y, values.getMax()));
    }

    static Optional<String> logarithmic(Map<String, List<Curves.Step>> curves, String x, String y) {
        return draw(curves, x, Axes.FLOOR, values -> Axes.logarithmic(y, values, 1.2));
    }

    private static Optional<String> draw(
            Map<String, List<Curves.Step>> curves,
            String label,
            double floor,
            Function<DoubleSummaryStatistics, ValueAxis> yAxis) {
        XYSeriesCollection data = new XYSeriesCollection();
        List<LegendItem> legend = new ArrayList<>();
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        curves.forEach((solver, steps) -> {
            XYSeries series = new XYSeries(solver, false);
            for (Curves.Step step : steps) {
                if (Double.isFinite(step.y())) {
                    if (!series.isEmpty()) {
                        series.add(step.x(), series.getY(series.getItemCount() - 1));
                    }
                    series.add(step.x(), Math.max(floor, step.y()));
                    xs.accept(step.x());
                    ys.accept(Math.max(floor, step.y()));
                }
            }
            legend.add(Style.legendLine(solver, data.getSeriesCount(), false));
            data.addSeries(series);
        });
        if (!(xs.getMin() < xs.getMax())) {
            return Optional.empty();
        }
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        XYPlot plot = new XYPlot(
                data, Axes.logarithmic(label, xs, Math.pow(xs.getMax() / xs.getMin(), 0.01)), yAxis.apply(ys), null);
        return Optional.of(Style.svg(Style.lines(plot, renderer, curves.size()), legend));
    }
}
