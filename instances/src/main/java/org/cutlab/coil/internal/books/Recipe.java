package org.cutlab.coil.internal.books;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.cutlab.coil.Instance;

/** What a book is drawn from, in millimetres. A <em>job</em> is a few orders that one setting of the knives cuts from some equal coils. */
final class Recipe {
    enum Trait {
        /** Each order takes one length. */
        FIXED_LENGTHS,
        /** Levels are sheets of 2 to 6 m, and not a half or a fifth of a coil. */
        SHORT_LEVELS,
        /** Coils have any length, and not one of a few standard ones. */
        ODD_LENGTHS,
        /** The same for their widths. */
        ODD_WIDTHS,
        /** Coils arrive on different days, and orders are due. */
        DUE_DATES,
        /** Coils have prices, and area earns no reward. */
        MARKET_PRICES,
        /** Each coil costs 1. */
        PRICE_OF_ONE
    }

    final int orders;
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);

    double narrowest = 40;
    double widest = 400;
    double widthStep = 1;
    double kerf;
    int maxPartitions = Instance.UNLIMITED;

    /** The share by which an order's area may miss either way. */
    double tolerance = 0.05;

    /** The orders of a job. */
    Range together = new Range(2, 4);

    /** The coils of a job. */
    Range coils = new Range(1, 3);

    /** The coils in store for each that the jobs take. */
    double supply = 2;

    int treatments = 1;
    int materials;

    /** The share of the orders that name no material. */
    double withoutMaterial;

    /** The share of the stocks that are rewound. */
    double rewound;

    /** The share of the jobs that are cut from an offcut, which is narrow, short and free. */
    double offcuts;

    Recipe(int orders) {
        this.orders = orders;
    }

    boolean has(Trait trait) {
        return traits.contains(trait);
    }

    Recipe with(Trait... more) {
        traits.addAll(List.of(more));
        return this;
    }

    Recipe widths(double least, double most, double step) {
        narrowest = least;
        widest = most;
        widthStep = step;
        return this;
    }

    Recipe together(int least, int most) {
        together = new Range(least, most);
        return this;
    }

    Recipe coils(int least, int most) {
        coils = new Range(least, most);
        return this;
    }

    Recipe kerf(double width) {
        kerf = width;
        return this;
    }

    Recipe maxPartitions(int items) {
        maxPartitions = items;
        return this;
    }

    Recipe tolerance(double share) {
        tolerance = share;
        return this;
    }

    Recipe supply(double factor) {
        supply = factor;
        return this;
    }

    Recipe treatments(int count) {
        treatments = count;
        return this;
    }

    Recipe materials(int count) {
        materials = count;
        return this;
    }

    Recipe withoutMaterial(double share) {
        withoutMaterial = share;
        return this;
    }

    Recipe rewound(double share) {
        rewound = share;
        return this;
    }

    Recipe offcuts(double share) {
        offcuts = share;
        return this;
    }
}
