package org.cutlab.experiments.internal.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutlab.experiments.internal.study.Column;
import org.cutlab.experiments.internal.study.ScoredRun;
import org.cutlab.experiments.internal.study.Section;
import org.cutlab.experiments.internal.tables.Cell;
import org.cutlab.experiments.internal.tables.Slices;
import org.cutlab.experiments.internal.tables.Table;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.CombinedRangeXYPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Charts that set the groups of instances side by side. */
final class SizeCharts {
    /** For the groups of instances: dark and light in turn, and unlike any solver's colour. */
    private static final List<Integer> SHADES = List.of(0x404040, 0xC8C8C8, 0x808080, 0xFFFFFF, 0x000000, 0xA4A4A4);

    private SizeCharts() {}

    /** A table by sizes as lines on a log scale, with the groups side by side. Empty if it has no finite figure. */
    static Optional<Picture> bySize(Section section, Table table, String axis) {
        List<List<Cell>> drawn = table.rows().stream()
                .filter(row -> row.stream().anyMatch(cell -> Double.isFinite(cell.value())))
                .toList();
        if (drawn.isEmpty()) {
            return Optional.empty();
        }
        DoubleSummaryStatistics values = drawn.stream()
                .flatMap(List::stream)
                .mapToDouble(SizeCharts::height)
                .filter(Double::isFinite)
                .summaryStatistics();
        List<Column> columns = section.columns();
        List<Picture.Panel> panels = new ArrayList<>();
        for (List<List<Cell>> rows : Slices.of(drawn, Style.MOST_SERIES)) {
            List<Integer> looks =
                    rows.stream().map(row -> section.look(row.get(0).text())).toList();
            CombinedRangeXYPlot groups = new CombinedRangeXYPlot(Axes.logarithmic(axis, values, 1.5));
            groups.setGap(8);
            for (String group : columns.stream().map(Column::group).distinct().toList()) {
                List<Column> own = columns.stream()
                        .filter(column -> column.group().equals(group))
                        .toList();
                int first = 1 + columns.indexOf(own.get(0));
                groups.add(
                        plot(
                                "Size, " + Style.text(group),
                                own.stream()
                                        .map(column -> Integer.toString(column.size()))
                                        .toList(),
                                rows.stream()
                                        .map(row -> row.subList(first, first + own.size()))
                                        .toList(),
                                looks),
                        own.size() + 1);
            }
            panels.add(panel(groups, rows, looks));
        }
        return Optional.of(new Picture(panels, List.of()));
    }

    static Picture lines(Table table, String across, String up) {
        List<Picture.Panel> panels = new ArrayList<>();
        for (List<List<Cell>> rows : Slices.of(table.rows(), Style.MOST_SERIES)) {
            List<Integer> looks = rows.stream().map(table.rows()::indexOf).toList();
            XYPlot plot = plot(
                    across,
                    table.headings().stream().skip(1).map(Table.Heading::text).toList(),
                    rows.stream().map(row -> row.subList(1, row.size())).toList(),
                    looks);
            NumberAxis values = new NumberAxis(up);
            values.setAutoRangeIncludesZero(false);
            values.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
            plot.setRangeAxis(Style.axis(values));
            panels.add(panel(plot, rows, looks));
        }
        return new Picture(panels, List.of());
    }

    private static Picture.Panel panel(XYPlot plot, List<List<Cell>> rows, List<Integer> looks) {
        return new Picture.Panel(
                plot,
                IntStream.range(0, rows.size())
                        .mapToObj(i -> Style.legend(rows.get(i).get(0).text(), looks.get(i)))
                        .toList(),
                Style.PANEL_HEIGHT);
    }

    private static XYPlot plot(String axis, List<String> columns, List<List<Cell>> rows, List<Integer> looks) {
        XYSeriesCollection data = new XYSeriesCollection();
        for (List<Cell> row : rows) {
            XYSeries series = new XYSeries(data.getSeriesCount());
            for (int i = 0; i < row.size(); i++) {
                series.add(i, height(row.get(i)));
            }
            data.addSeries(series);
        }
        SymbolAxis sizes = new SymbolAxis(axis, columns.toArray(String[]::new));
        sizes.setGridBandsVisible(false);
        sizes.setRange(-0.4, columns.size() - 0.6);
        return Style.lines(new XYPlot(data, Style.axis(sizes), null, null), new XYLineAndShapeRenderer(), looks);
    }

    private static double height(Cell cell) {
        return Double.isFinite(cell.value()) ? Math.max(Axes.FLOOR, cell.value()) : Double.NaN;
    }

    /** A bar for each solver, with a part for each group. The axis ends at the number of runs. */
    static Picture plansFound(Section section) {
        DefaultCategoryDataset data = new DefaultCategoryDataset();
        BarRenderer bars = new StackedBarRenderer();
        List<LegendItem> legend = new ArrayList<>();
        Map<String, List<ScoredRun>> rows = section.bySolver();
        for (String group :
                section.columns().stream().map(Column::group).distinct().toList()) {
            rows.forEach((solver, runs) -> {
                long found = runs.stream()
                        .filter(scored -> scored.column().group().equals(group)
                                && scored.run().hasPlan())
                        .count();
                data.addValue((double) found, group, Style.text(solver));
            });
            Color shade = new Color(SHADES.get(legend.size() % SHADES.size()));
            bars.setSeriesPaint(legend.size(), shade);
            legend.add(new LegendItem(
                    Style.text(group),
                    null,
                    null,
                    null,
                    new Rectangle2D.Double(-4, -4, 8, 8),
                    shade,
                    new BasicStroke(0.6f),
                    Color.BLACK));
        }
        bars.setDrawBarOutline(true);
        bars.setDefaultOutlinePaint(Color.BLACK);
        bars.setDefaultOutlineStroke(new BasicStroke(0.6f));
        bars.setBarPainter(new StandardBarPainter());
        bars.setShadowVisible(false);

        CategoryAxis solvers = Style.axis(new CategoryAxis());
        solvers.setMaximumCategoryLabelWidthRatio(0.8f);
        int most = rows.values().stream().mapToInt(List::size).max().orElse(0);
        CategoryPlot plot = new CategoryPlot(data, solvers, Axes.counting("Runs with a plan", most), bars);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        plot.setRangeGridlinePaint(Style.GRID);
        plot.setRangeGridlineStroke(new BasicStroke(0.6f));
        plot.setOutlineVisible(false);
        return new Picture(
                List.of(new Picture.Panel(plot, legend, 60 + 20 * rows.size())),
                section.solvers().stream().map(Style::text).toList());
    }
}
