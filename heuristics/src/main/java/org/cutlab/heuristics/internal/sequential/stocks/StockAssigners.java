package org.cutlab.heuristics.internal.sequential.stocks;

/** The values of the {@code stocks} parameter. */
public enum StockAssigners {
    SIMPLE,
    COMPACT,
    CP,
    BENDERS_SIMPLE_LB,
    BENDERS_SIMPLE_UB,
    BENDERS_COMPACT_LB,
    BENDERS_COMPACT_UB;

    public StockAssigner create() {
        return switch (this) {
            case SIMPLE -> new MonolithicMip(new SimpleScheme());
            case COMPACT -> new MonolithicMip(new CompactScheme());
            case CP -> new CpAssigner();
            case BENDERS_SIMPLE_LB -> new Benders(new SimpleScheme(), Anchor.SHORTEST);
            case BENDERS_SIMPLE_UB -> new Benders(new SimpleScheme(), Anchor.LONGEST);
            case BENDERS_COMPACT_LB -> new Benders(new CompactScheme(), Anchor.SHORTEST);
            case BENDERS_COMPACT_UB -> new Benders(new CompactScheme(), Anchor.LONGEST);
        };
    }
}
