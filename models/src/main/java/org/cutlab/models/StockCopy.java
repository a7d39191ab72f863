package org.cutlab.models;

import java.util.List;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.models.internal.StockCopies;

/** One copy k of a stock. */
public final class StockCopy {
    private final Instance instance;
    private final StockCopies copies;
    private final int number;
    private final int ordinal;

    StockCopy(Instance instance, StockCopies copies, int number, int ordinal) {
        this.instance = instance;
        this.copies = copies;
        this.number = number;
        this.ordinal = ordinal;
    }

    /** Its position among all copies. */
    public int number() {
        return number;
    }

    /** The instance's number for its stock. */
    public int stock() {
        return copies.stock(number);
    }

    public double width() {
        return instance.stock(stock()).width();
    }

    public double length() {
        return instance.stock(stock()).length();
    }

    /** J_k: as many levels as it can hold, and at least one. */
    public List<StockLevel> levels() {
        return IntStream.range(0, copies.levels(number))
                .mapToObj(j -> new StockLevel(this, j))
                .toList();
    }

    /** The stock's id, and for a stock of several copies which one this is, from 1. */
    @Override
    public String toString() {
        return instance.stock(stock()).id() + (instance.stock(stock()).count() > 1 ? "_copy" + ordinal : "");
    }
}
