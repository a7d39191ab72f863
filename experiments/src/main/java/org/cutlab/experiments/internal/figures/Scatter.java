package org.cutlab.experiments.internal.figures;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutlab.experiments.internal.tables.Standing;
import org.jfree.chart.LegendItem;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The gaps of two solvers against each other, with a point for each instance. */
final class Scatter {
    /** All black: a filled circle, a hollow triangle and a dashed line. */
    private static final List<Integer> LOOKS = List.of(41, 27, 13);

    private Scatter() {}

    /** A solver without a plan, or with an infinite gap, is drawn at the far edge. Empty if no gap is finite. */
    static Optional<Picture> of(String across, Map<String, Standing> first, String up, Map<String, Standing> second) {
        List<List<Standing>> pairs = Standing.paired(first, second);
        DoubleSummaryStatistics gaps = pairs.stream()
                .flatMap(List::stream)
                .mapToDouble(standing -> Math.max(Axes.FLOOR, standing.gap()))
                .filter(Double::isFinite)
                .summaryStatistics();
        if (gaps.getCount() == 0) {
            return Optional.empty();
        }
        double edge = 2 * gaps.getMax();
        gaps.accept(edge);
        List<XYSeries> series = Stream.of("instance", "no plan", "equal gaps")
                .map(name -> new XYSeries(name, false))
                .toList();
        for (List<Standing> pair : pairs) {
            double[] at = pair.stream()
                    .mapToDouble(
                            standing -> Double.isFinite(standing.gap()) ? Math.max(Axes.FLOOR, standing.gap()) : edge)
                    .toArray();
            series.get(pair.stream().anyMatch(standing -> Double.isNaN(standing.gap())) ? 1 : 0)
                    .add(at[0], at[1]);
        }
        series.get(2).add(gaps.getMin(), gaps.getMin());
        series.get(2).add(edge, edge);
        XYSeriesCollection data = new XYSeriesCollection();
        series.forEach(data::addSeries);
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        renderer.setSeriesLinesVisible(2, true);
        renderer.setSeriesShapesVisible(2, false);
        XYPlot plot = new XYPlot(
                data,
                Axes.logarithmic("Gap of " + Style.text(across) + " (%)", gaps, 1.3),
                Axes.logarithmic("Gap of " + Style.text(up) + " (%)", gaps, 1.3),
                null);
        List<LegendItem> legend = new ArrayList<>();
        for (int i = 0; i < series.size(); i++) {
            LegendItem item = Style.legend(series.get(i).getKey().toString(), LOOKS.get(i));
            item.setLineVisible(i == 2);
            item.setShapeVisible(i < 2);
            legend.addAll(series.get(i).isEmpty() ? List.of() : List.of(item));
        }
        return Optional.of(new Picture(
                List.of(new Picture.Panel(Style.lines(plot, renderer, LOOKS), legend, 320)),
                List.of(Style.text(across))));
    }
}
