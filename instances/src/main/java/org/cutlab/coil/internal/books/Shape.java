package org.cutlab.coil.internal.books;

import static org.cutlab.coil.internal.books.Recipe.Trait.DUE_DATES;
import static org.cutlab.coil.internal.books.Recipe.Trait.FIXED_LENGTHS;
import static org.cutlab.coil.internal.books.Recipe.Trait.MARKET_PRICES;
import static org.cutlab.coil.internal.books.Recipe.Trait.ODD_LENGTHS;
import static org.cutlab.coil.internal.books.Recipe.Trait.ODD_WIDTHS;
import static org.cutlab.coil.internal.books.Recipe.Trait.PRICE_OF_ONE;
import static org.cutlab.coil.internal.books.Recipe.Trait.SHORT_LEVELS;

import java.util.Locale;

/** The kinds of order book, each as what sets it apart from the defaults of a {@link Recipe}. */
enum Shape {
    PLAIN,
    EXACT_AREAS,
    EXACT_PIECES,
    NARROW,
    NARROW_EXACT,
    NARROW_PIECES,
    NARROW_FULL,
    PRICED,
    REWOUND,
    MANY_COILS,
    SHEETS,
    SCARCE,
    DATED,
    WEEK,
    ONE_GRADE,
    FEW_KNIVES,
    MONTH,
    ANY_MATERIAL,
    OFFCUTS,
    WIDE,
    COUNT_COILS;

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Recipe recipe() {
        return switch (this) {
            case PLAIN -> new Recipe(30).kerf(2).supply(1.5);
            case EXACT_AREAS -> new Recipe(20).kerf(2).tolerance(0);
            case EXACT_PIECES -> new Recipe(30).kerf(2).tolerance(0).with(FIXED_LENGTHS);
            case NARROW -> narrow(30).kerf(0.5);
            case NARROW_EXACT ->
                narrow(40).tolerance(0).materials(3).rewound(0.5).with(MARKET_PRICES);
            case NARROW_PIECES -> narrow(9).tolerance(0).materials(2).supply(3).with(FIXED_LENGTHS, DUE_DATES);
            case NARROW_FULL ->
                narrow(4)
                        .kerf(0.5)
                        .tolerance(0.01)
                        .together(4, 4)
                        .coils(3, 3)
                        .supply(1)
                        .rewound(1)
                        .with(MARKET_PRICES);
            case PRICED -> new Recipe(50).materials(4).supply(1.5).with(MARKET_PRICES);
            case REWOUND -> new Recipe(40).tolerance(0.02).supply(1.5).rewound(1);
            case MANY_COILS -> new Recipe(25).coils(200, 1500);
            case SHEETS -> new Recipe(30).tolerance(0.02).with(SHORT_LEVELS, FIXED_LENGTHS);
            case SCARCE -> new Recipe(40).coils(1, 1).supply(1.15).with(ODD_LENGTHS);
            case DATED -> new Recipe(60).treatments(3).supply(1.5).with(DUE_DATES);
            case WEEK ->
                new Recipe(200).kerf(1).materials(6).coils(1, 1).supply(1.3).with(DUE_DATES, ODD_LENGTHS);
            case ONE_GRADE -> new Recipe(200).kerf(2);
            case FEW_KNIVES -> new Recipe(40).kerf(2).maxPartitions(6).supply(1.5);
            case MONTH -> new Recipe(400).kerf(1).materials(5).supply(1.5).with(DUE_DATES);
            case ANY_MATERIAL ->
                new Recipe(60).kerf(1).materials(4).withoutMaterial(0.3).supply(1.3);
            case OFFCUTS ->
                new Recipe(60)
                        .kerf(1)
                        .coils(1, 1)
                        .offcuts(0.3)
                        .supply(1.5)
                        .with(ODD_WIDTHS, ODD_LENGTHS, MARKET_PRICES);
            case WIDE ->
                new Recipe(40).widths(300, 700, 1).kerf(2).together(2, 3).supply(1.5);
            case COUNT_COILS -> new Recipe(20).tolerance(0).with(PRICE_OF_ONE);
        };
    }

    /** Strips of 10 to 40 mm, of which 25 to 150 lie on a level. */
    private static Recipe narrow(int orders) {
        return new Recipe(orders).widths(10, 40, 0.5);
    }
}
