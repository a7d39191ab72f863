package org.cutlab.heuristics.internal.optaplanner;

import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.variable.PlanningVariable;

/** The planning entity: one copy of a stock, and how it is cut. */
@PlanningEntity
public final class StockCopy {
    final int stock;

    @PlanningVariable(valueRangeProviderRefs = "cuttings")
    Cutting cutting;

    StockCopy(int stock, Cutting cutting) {
        this.stock = stock;
        this.cutting = cutting;
    }
}
