package org.cutlab.experiments.internal.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.cutlab.io.internal.Svg;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.util.ShapeUtils;

/** How figures look. Each number stands for a colour, a dash and a marker, so that series can also be told apart in grey. */
final class Style {
    static final Color GRID = new Color(0xE3E3E3);
    static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

    /** More series than these go into further panels. */
    static final int MOST_SERIES = 6;

    static final int PANEL_HEIGHT = 220;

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
    private static final List<Shape> MARKERS = List.of(
            new Rectangle2D.Double(-3, -3, 6, 6),
            new Ellipse2D.Double(-3.3, -3.3, 6.6, 6.6),
            ShapeUtils.createUpTriangle(3.8f),
            ShapeUtils.createDiamond(4.2f),
            ShapeUtils.createDownTriangle(3.8f));

    private Style() {}

    private static Color colour(int look) {
        return new Color(COLOURS.get(look % COLOURS.size()));
    }

    private static BasicStroke stroke(int look) {
        int dash = look % DASHES.size();
        return dash == 0
                ? new BasicStroke(1.5f)
                : new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, DASHES.get(dash), 0);
    }

    private static Shape marker(int look) {
        return MARKERS.get(look % MARKERS.size());
    }

    /** The markers come filled, and then hollow. */
    private static Color filling(int look) {
        return look / MARKERS.size() % 2 == 0 ? colour(look) : Color.WHITE;
    }

    static <A extends Axis> A axis(A axis) {
        axis.setLabelFont(FONT);
        axis.setTickLabelFont(FONT);
        return axis;
    }

    /** Gives each series its look. */
    static XYPlot lines(XYPlot plot, XYLineAndShapeRenderer renderer, List<Integer> looks) {
        for (int i = 0; i < looks.size(); i++) {
            renderer.setSeriesPaint(i, colour(looks.get(i)));
            renderer.setSeriesFillPaint(i, filling(looks.get(i)));
            renderer.setSeriesStroke(i, stroke(looks.get(i)));
            renderer.setSeriesShape(i, marker(looks.get(i)));
        }
        renderer.setUseFillPaint(true);
        plot.setRenderer(renderer);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(GRID);
        plot.setRangeGridlineStroke(new BasicStroke(0.6f));
        plot.setOutlineVisible(false);
        return plot;
    }

    static LegendItem legend(String name, int look) {
        return new LegendItem(
                text(name),
                null,
                null,
                null,
                true,
                marker(look),
                true,
                filling(look),
                true,
                colour(look),
                new BasicStroke(1),
                true,
                new Line2D.Double(-14, 0, 14, 0),
                stroke(look),
                colour(look));
    }

    /** A user's text as a label: short, and without characters that XML forbids. */
    static String text(String name) {
        return Svg.shorten(name.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " "), 160);
    }
}
