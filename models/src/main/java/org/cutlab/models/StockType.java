package org.cutlab.models;

import java.util.List;

/** Copies that are alike, and that a model does not tell apart. Where it does, each copy is a type of its own. */
public final class StockType {
    private final List<StockCopy> copies;
    private final int levels;

    StockType(List<StockCopy> copies, int levels) {
        this.copies = List.copyOf(copies);
        this.levels = levels;
    }

    /** The instance's number for one of its stocks. All have the same sizes and costs. */
    public int stock() {
        return first().stock();
    }

    public double width() {
        return first().width();
    }

    public double length() {
        return first().length();
    }

    /** Its copies, less those that no plan can use. */
    public int count() {
        return copies.size();
    }

    /** The most levels on one copy. */
    public int mostLevels() {
        return levels;
    }

    List<StockCopy> copies() {
        return copies;
    }

    StockCopy first() {
        return copies.get(0);
    }

    /** The name of its first copy. */
    @Override
    public String toString() {
        return first().toString();
    }
}
