package org.cutlab.models.internal.mip;

import java.util.List;
import org.cutlab.coil.Order;

/** How a MIP chooses the items of one order on one level: the part in which MIP_AS and MIP_CO differ. */
public interface Partitions {
    /**
     * One order on one level.
     *
     * @param name the suffix for the names of variables
     * @param most |P_i|, at least 1
     * @param length y_jk
     * @param longest the largest ρ^max of all orders
     */
    record Place(String name, Order order, int most, Variable length, double longest) {
        /** (4.6e) and (4.6f): where the binary is 1, the level's length suits the order. */
        public void limitLength(Program program, Variable chosen) {
            program.atLeast(Sum.of(length).minus(order.minLength(), chosen), 0);
            program.atMost(Sum.of(length).plus(longest - order.maxLength(), chosen), longest);
        }

        /** The area is that of so many items where the binary is 1, and zero otherwise. */
        public void defineArea(Program program, Variable area, Variable chosen, int items, double cap) {
            double width = items * order.width();
            program.atMost(Sum.of(area).minus(width, length), 0);
            program.atLeast(Sum.of(area).minus(width, length).minus(width * longest, chosen), -width * longest);
            program.atMost(Sum.of(area).minus(width * cap, chosen), 0);
        }
    }

    /** The number of items. */
    Sum items();

    /** Their total area. */
    Sum area();

    /** Sums of binaries, each at most 1, that are all zero only if the order is absent. */
    List<Sum> presence();

    /** What the order adds to its treatment's row, (5.3b) or (5.5b): zero only if it is absent, and at most |P_i|. */
    Sum load();

    /** Sets the variables to so many items of a length. */
    void assign(Point point, int items, double length);
}
