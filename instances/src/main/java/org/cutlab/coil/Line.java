package org.cutlab.coil;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cutlab.coil.internal.Paperwork;

/** An instance's settings beside its weights and η. */
record Line(double kerf, double edgeTrim, OptionalDouble density, Optional<LocalDate> dayZero, Paperwork paperwork) {
    static final Line PLAIN = new Line(0, 0, OptionalDouble.empty(), Optional.empty(), Paperwork.NONE);

    Line {
        new Ranges()
                .weight("kerf", kerf)
                .weight("edgeTrim", edgeTrim)
                .weight("density", density.orElse(1))
                .require(density.orElse(1) != 0, "density must be positive, not 0")
                .throwIfBroken();
    }

    boolean losesWidth() {
        return kerf > 0 || edgeTrim > 0;
    }

    /** With a kerf added to each item and to the usable width, items lie edge to edge. */
    Order fold(Order order) {
        return order.widened(sum(order.width(), kerf));
    }

    /** A stock that the trim leaves nothing of has no copies. */
    Stock fold(Stock stock) {
        double room = sum(stock.width(), kerf, -edgeTrim, -edgeTrim);
        return room < Ranges.SMALLEST_SIZE ? stock.withCount(0) : stock.withWidth(room);
    }

    /** In decimals, so that the sizes stay on their grid. */
    private static double sum(double... sizes) {
        return Arrays.stream(sizes)
                .mapToObj(BigDecimal::valueOf)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
    }
}
