package org.cutlab.models;

/** The place for level j on a copy of a stock. It may stay empty. */
public record StockLevel(StockCopy copy, int position) {
    @Override
    public String toString() {
        return copy + "_j" + position;
    }
}
