package org.cutlab.experiments.internal.figures;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/** Charts above each other, as wide as a column of a paper unless a name needs more. */
public final class Picture {
    private static final int WIDTH = 360;

    /** From the picture's units to points. Its text then has 8 points, and a column 240. */
    private static final float POINTS = 2f / 3;

    private static final FontRenderContext MEASURE = new FontRenderContext(null, true, true);

    /**
     * One chart, with its legend below it.
     *
     * @param height of the plot with its axes
     */
    record Panel(Plot plot, List<LegendItem> legend, int height) {}

    private record Placed(JFreeChart chart, Rectangle2D area) {}

    private final List<Placed> charts = new ArrayList<>();
    private final int width;
    private int height;
    private @Nullable String svg;

    /** @param names the texts that must fit on one line, beside the legends' */
    Picture(List<Panel> panels, List<String> names) {
        this.width = (int) Math.max(
                WIDTH,
                Math.max(
                        200 + widest(names.stream()),
                        50
                                + widest(panels.stream()
                                        .flatMap(panel -> panel.legend().stream())
                                        .map(LegendItem::getLabel))));
        Graphics2D measuring = new SvgCanvas().graphics();
        for (Panel panel : panels) {
            JFreeChart chart = new JFreeChart(null, Style.FONT, panel.plot(), false);
            chart.setBackgroundPaint(Color.WHITE);
            chart.setPadding(new RectangleInsets(4, 0, 2, 6));
            LegendItemCollection items = new LegendItemCollection();
            panel.legend().forEach(items::add);
            LegendTitle legend = new LegendTitle(() -> items);
            legend.setItemFont(Style.FONT);
            legend.setItemLabelPadding(new RectangleInsets(1, 2, 1, 8));
            legend.setPosition(RectangleEdge.BOTTOM);
            chart.addLegend(legend);
            int tall = panel.height()
                    + (int) legend.arrange(
                                    measuring, new RectangleConstraint(new Range(0, width - 6), new Range(0, 1e6)))
                            .getHeight();
            charts.add(new Placed(chart, new Rectangle2D.Double(0, height, width, tall)));
            height += tall;
        }
    }

    private static double widest(Stream<String> texts) {
        return texts.mapToDouble(
                        text -> Style.FONT.getStringBounds(text, MEASURE).getWidth())
                .max()
                .orElse(0);
    }

    private void draw(Graphics2D graphics) {
        charts.forEach(placed -> placed.chart().draw(graphics, placed.area()));
    }

    /** Drawn once, for its file and for the HTML report. */
    public String svg() {
        if (svg == null) {
            svg = drawSvg();
        }
        return svg;
    }

    private String drawSvg() {
        SvgCanvas canvas = new SvgCanvas();
        draw(canvas.graphics());
        return canvas.document(width, height);
    }

    /** Its letters are outlines, so it needs no font. */
    private byte[] pdf() {
        try (PDDocument document = new PDDocument()) {
            PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, width, height);
            draw(graphics);
            graphics.dispose();
            PDPage page = new PDPage(new PDRectangle(POINTS * width, POINTS * height));
            document.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.transform(Matrix.getScaleInstance(POINTS, POINTS));
                content.drawForm(graphics.getXFormObject());
            }
            document.setDocumentId(0L); // The clock would make each report's files differ.
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes, CompressParameters.NO_COMPRESSION);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Its files by their names, which begin with the stem. */
    public Map<String, byte[]> files(String stem) {
        return Map.of(stem + ".svg", svg().getBytes(StandardCharsets.UTF_8), stem + ".pdf", pdf());
    }
}
