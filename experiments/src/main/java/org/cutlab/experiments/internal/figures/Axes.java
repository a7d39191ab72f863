package org.cutlab.experiments.internal.figures;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.cutlab.io.internal.Numbers;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** Axes with round ticks, which read the same in every locale. */
final class Axes {
    /** Where a log scale shows smaller values, zero among them. */
    static final double FLOOR = 0.01;

    private Axes() {}

    /** From zero, with whole numbers. */
    static ValueAxis counting(String label, double most) {
        NumberAxis axis = new NumberAxis(label);
        axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        axis.setNumberFormatOverride(NumberFormat.getIntegerInstance(Locale.ROOT));
        axis.setRange(0, 1.04 * Math.max(1, most));
        return Style.axis(axis);
    }

    /** A log scale that spans these positive values, widened by a factor at either end. */
    static ValueAxis logarithmic(String label, DoubleSummaryStatistics values, double margin) {
        LogAxis axis = new RoundLogAxis(label);
        axis.setRange(values.getMin() / margin, values.getMax() * margin);
        return Style.axis(axis);
    }

    /** The sparsest family of round numbers that has at least three in the range. */
    static List<Double> ticks(double low, double high) {
        for (List<Integer> digits : List.of(List.of(1), List.of(1, 2, 5))) {
            List<Double> ticks = new ArrayList<>();
            for (int power = (int) Math.floor(Math.log10(low)); power <= Math.ceil(Math.log10(high)); power++) {
                for (int digit : digits) {
                    ticks.add(BigDecimal.valueOf(digit).scaleByPowerOfTen(power).doubleValue());
                }
            }
            ticks.removeIf(tick -> tick < low || tick > high);
            if (ticks.size() >= 3) {
                return ticks;
            }
        }
        double rough = (high - low) / 3;
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = decade * (rough >= 5 * decade ? 5 : rough >= 2 * decade ? 2 : 1);
        return DoubleStream.iterate(Math.ceil(low / step - 1e-9), k -> k * step <= high, k -> k + 1)
                .mapToObj(k -> k * step)
                .toList();
    }

    private static final class RoundLogAxis extends LogAxis {
        private static final long serialVersionUID = 1L;

        RoundLogAxis(String label) {
            super(label);
        }

        @Override
        public List<ValueTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
            return ticks(getLowerBound(), getUpperBound()).stream()
                    .<ValueTick>map(tick -> new NumberTick(tick, Numbers.plain(tick), anchor, anchor, 0))
                    .toList();
        }
    }
}
