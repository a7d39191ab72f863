package org.cutlab.colgen.internal.relaxation;

import org.cutlab.colgen.internal.data.Band;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Pattern;
import org.cutlab.colgen.internal.data.Usage;
import org.jspecify.annotations.Nullable;

/**
 * Something that is a whole number in every plan: a count over one group's stocks whose rank lies below {@code end}.
 *
 * @param order the order whose items are counted, or −1
 * @param pattern the pattern whose levels are counted, or null
 */
public record Quantity(
        int group, int end, Kind kind, int order, @Nullable Pattern pattern) {
    /** What is counted. */
    public enum Kind {
        STOCKS,
        LEVELS,
        ITEMS,
        PATTERN
    }

    public static Quantity stocks(int group, int end) {
        return new Quantity(group, end, Kind.STOCKS, -1, null);
    }

    public static Quantity levels(int group, int end) {
        return new Quantity(group, end, Kind.LEVELS, -1, null);
    }

    public boolean covers(GroupedInstance grouped, int otherGroup, int type) {
        return otherGroup == group && grouped.group(group).rankOf(type) < end;
    }

    /** How many of a usage's stocks this counts. It must be a quantity of stocks, and the usage one of its group. */
    public double in(GroupedInstance grouped, Usage usage) {
        double sum = 0;
        for (int n = 0; n < usage.size(); n++) {
            sum += covers(grouped, group, usage.type(n)) ? usage.amount(n) : 0;
        }
        return sum;
    }

    public int in(GroupedInstance grouped, Column column) {
        if (!covers(grouped, column.group(), column.type())) {
            return 0;
        }
        if (kind == Kind.STOCKS) {
            return 1;
        }
        int sum = 0;
        for (Band band : column.bands()) {
            sum += band.levels()
                    * switch (kind) {
                        case ITEMS -> band.pattern().countOf(order);
                        case PATTERN -> band.pattern().equals(pattern) ? 1 : 0;
                        default -> 1;
                    };
        }
        return sum;
    }
}
