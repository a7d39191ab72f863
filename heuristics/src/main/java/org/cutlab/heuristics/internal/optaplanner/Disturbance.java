package org.cutlab.heuristics.internal.optaplanner;

import java.util.List;

/** The first half of a move, which starts from a random stock in use. {@link Repair} then makes the layout whole again. */
enum Disturbance {
    /** Empties the stock, and empties or opens up to two related ones. */
    EMPTY_STOCKS {
        @Override
        void apply(Draft draft, Sheet sheet) {
            for (Sheet other : withRelated(draft, sheet)) {
                if (other == sheet || draft.random.nextBoolean()) {
                    other.clear();
                }
            }
        }
    },

    /** Empties two stocks of any treatments, which may then go to other orders. */
    EMPTY_PAIR {
        @Override
        void apply(Draft draft, Sheet sheet) {
            sheet.clear();
            draft.anyUsed().ifPresent(Sheet::clear);
        }
    },

    /** Removes a level from each of up to three related stocks. */
    REMOVE_LEVELS {
        @Override
        void apply(Draft draft, Sheet sheet) {
            withRelated(draft, sheet).forEach(other -> draft.pick(other.bands).removeIf(order -> true));
        }
    },

    /** Removes some items from a level on each of up to three related stocks. */
    REMOVE_ITEMS {
        @Override
        void apply(Draft draft, Sheet sheet) {
            withRelated(draft, sheet)
                    .forEach(other -> draft.pick(other.bands).removeIf(order -> draft.random.nextInt(3) == 0));
        }
    },

    /** Removes one order from up to three related stocks. */
    REMOVE_ORDER {
        @Override
        void apply(Draft draft, Sheet sheet) {
            int removed = anyOrder(draft, sheet);
            withRelated(draft, sheet)
                    .forEach(other -> other.bands.forEach(band -> band.removeIf(order -> order == removed)));
        }
    },

    /** Exchanges all levels with those of another stock, used or not. */
    SWAP_STOCKS {
        @Override
        void apply(Draft draft, Sheet sheet) {
            draft.any(cutting -> true).ifPresent(other -> {
                List<Band> bands = List.copyOf(sheet.bands);
                sheet.bands.clear();
                sheet.bands.addAll(other.bands);
                other.bands.clear();
                other.bands.addAll(bands);
            });
        }
    },

    /** Moves a level to a related stock, and usually one of that stock's back. */
    SWAP_LEVELS {
        @Override
        void apply(Draft draft, Sheet sheet) {
            draft.anyNear(anyOrder(draft, sheet)).ifPresent(other -> {
                Band moved = sheet.bands.remove(draft.random.nextInt(sheet.bands.size()));
                if (draft.random.nextInt(4) > 0) {
                    sheet.bands.add(other.bands.remove(draft.random.nextInt(other.bands.size())));
                }
                other.bands.add(moved);
            });
        }
    },

    /** Offers the repair an unused stock, and some items to fill it with. */
    OPEN_STOCK {
        @Override
        void apply(Draft draft, Sheet sheet) {
            draft.any(Cutting::isEmpty)
                    .ifPresent(other -> other.bands.add(sheet.bands.remove(draft.random.nextInt(sheet.bands.size()))));
        }
    };

    /** It may leave levels empty, and stocks overfull. */
    abstract void apply(Draft draft, Sheet sheet);

    private static int anyOrder(Draft draft, Sheet sheet) {
        Band band = draft.pick(sheet.bands);
        return band.order(draft.random.nextInt(band.size()));
    }

    private static List<Sheet> withRelated(Draft draft, Sheet sheet) {
        for (int n = draft.random.nextInt(3); n > 0; n--) {
            draft.anyNear(anyOrder(draft, sheet));
        }
        return draft.sheets;
    }
}
