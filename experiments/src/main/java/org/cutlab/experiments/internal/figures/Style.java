package org.cutlab.experiments.internal.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.cutlab.io.internal.Svg;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.block.ColumnArrangement;
import org.jfree.chart.plot.DefaultDrawingSupplier;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.svg.SVGGraphics2D;
import org.jfree.svg.ViewBox;

/** How figures look. A solver has one colour, dash and marker in all of them, so they also read in black and white. */
final class Style {
    static final Color GRID = new Color(0xE3E3E3);

    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    /** Okabe and Ito's palette, without its yellow. */
    private static final List<Integer> COLOURS =
            List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000);

    private static final List<float[]> DASHES = List.of(
            new float[] {1, 0},
            new float[] {7, 3},
            new float[] {2, 2},
            new float[] {8, 2, 2, 2},
            new float[] {4, 5},
            new float[] {12, 3});
    private static final int PLOT_WIDTH = 480;
    private static final int LEAST_HEIGHT = 320;
    private static final int LEGEND_ROW = 19;

    private Style() {}

    static Color colour(int series) {
        return new Color(COLOURS.get(series % COLOURS.size()));
    }

    private static BasicStroke stroke(int series) {
        int dash = series % DASHES.size();
        return dash == 0
                ? new BasicStroke(1.8f)
                : new BasicStroke(1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, DASHES.get(dash), 0);
    }

    private static Shape marker(int series) {
        return DefaultDrawingSupplier.DEFAULT_SHAPE_SEQUENCE[series % 5];
    }

    static <A extends Axis> A axis(A axis) {
        axis.setLabelFont(FONT);
        axis.setTickLabelFont(FONT);
        return axis;
    }

    static XYPlot lines(XYPlot plot, XYLineAndShapeRenderer renderer, int series) {
        for (int i = 0; i < series; i++) {
            renderer.setSeriesPaint(i, colour(i));
            renderer.setSeriesStroke(i, stroke(i));
            renderer.setSeriesShape(i, marker(i));
        }
        plot.setRenderer(renderer);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(GRID);
        plot.setRangeGridlineStroke(new BasicStroke(0.6f));
        plot.setOutlineVisible(false);
        return plot;
    }

    static LegendItem legendLine(String solver, int series, boolean marked) {
        LegendItem item = legendBox(solver, series);
        item.setShape(marker(series));
        item.setShapeVisible(marked);
        item.setLine(new Line2D.Double(-13, 0, 13, 0));
        item.setLineVisible(true);
        item.setLinePaint(colour(series));
        item.setLineStroke(stroke(series));
        return item;
    }

    static LegendItem legendBox(String solver, int series) {
        return new LegendItem(text(solver), colour(series));
    }

    /** A user's text as a label: short, and without characters that XML forbids. */
    static String text(String name) {
        return Svg.shorten(name.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " "), 160);
    }

    static String svg(Plot plot, List<LegendItem> entries) {
        return svg(plot, entries, entries.stream().map(LegendItem::getLabel).toList());
    }

    /** The picture grows to hold these names, one to a line, in its legend or on an axis. */
    static String svg(Plot plot, List<LegendItem> entries, List<String> names) {
        JFreeChart chart = new JFreeChart(null, FONT, plot, false);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(6, 0, 0, 8));
        LegendItemCollection items = new LegendItemCollection();
        entries.forEach(items::add);
        LegendTitle legend = new LegendTitle(() -> items, new ColumnArrangement(), new ColumnArrangement());
        legend.setItemFont(FONT);
        legend.setPosition(RectangleEdge.RIGHT);
        chart.addLegend(legend);
        int width = PLOT_WIDTH
                + 50
                + 7 * names.stream().mapToInt(name -> text(name).length()).max().orElse(0);
        int height = Math.max(LEAST_HEIGHT, 30 + LEGEND_ROW * names.size());
        SVGGraphics2D graphics = new SVGGraphics2D(width, height);
        graphics.setDefsKeyPrefix("chart");
        graphics.setGeomDoubleConverter(Svg::pixels);
        chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
        return graphics.getSVGElement(null, true, new ViewBox(0, 0, width, height), null, null) + "\n";
    }
}
