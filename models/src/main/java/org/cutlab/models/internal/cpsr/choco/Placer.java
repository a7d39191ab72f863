package org.cutlab.models.internal.cpsr.choco;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.memory.IEnvironment;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.memory.IStateLong;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.cutlab.models.internal.cpsr.Horizon;

/**
 * The search's decisions on a {@link ChocoModel}. An order's items are interchangeable, so a decision names an order and takes
 * its next free item. All of it is undone with Choco's trail.
 */
final class Placer {
    private interface Decision {
        void apply() throws ContradictionException;
    }

    private final ChocoModel model;
    private final IEnvironment trail;
    private final List<IStateInt> next = new ArrayList<>();
    private final List<IStateLong> delivered = new ArrayList<>();
    private final long[] least;
    private final long[] most;

    Placer(ChocoModel model) {
        this.model = model;
        this.trail = model.model.getEnvironment();
        int orders = model.itemsOfOrder.size();
        for (int i = 0; i < orders; i++) {
            next.add(trail.makeInt(0));
            delivered.add(trail.makeLong(0));
        }
        this.least = IntStream.range(0, orders)
                .mapToLong(model.horizon.grid()::minTotal)
                .toArray();
        this.most = IntStream.range(0, orders)
                .mapToLong(model.horizon.grid()::maxTotal)
                .toArray();
    }

    /** The length that the order still lacks. */
    long lacking(int order) {
        return Math.max(0, least[order] - delivered.get(order).get());
    }

    /** The length that the order can still take. */
    long room(int order) {
        return most[order] - delivered.get(order).get();
    }

    boolean hasFreeItem(int order) {
        return next.get(order).get() < model.itemsOfOrder.get(order).size();
    }

    /** The lengths that the order's next item may have. */
    IntVar nextLength(int order) {
        return nextItem(order).length();
    }

    void save() {
        trail.worldPush();
    }

    void restore() {
        trail.worldPop();
    }

    /** Each decision propagates, and returns false on a contradiction. */
    boolean propagate() {
        return decide(() -> {});
    }

    boolean place(Horizon.Placed item) {
        return decide(() -> fix(item));
    }

    boolean placeAll(Stream<Horizon.Placed> items) {
        return decide(() -> {
            for (Horizon.Placed item : items.toList()) {
                fix(item);
            }
        });
    }

    /** Makes every free item absent, which completes a solution. */
    boolean dropFreeItems() {
        return decide(() -> {
            for (int i = 0; i < next.size(); i++) {
                List<Item> items = model.itemsOfOrder.get(i);
                for (Item item : items.subList(next.get(i).get(), items.size())) {
                    item.present().setToFalse(Cause.Null);
                }
            }
        });
    }

    private void fix(Horizon.Placed placed) throws ContradictionException {
        Item item = nextItem(placed.order());
        next.get(placed.order()).add(1);
        IStateLong total = delivered.get(placed.order());
        total.set(total.get() + placed.length());
        item.present().setToTrue(Cause.Null);
        item.start().instantiateTo((int) placed.start(), Cause.Null);
        item.length().instantiateTo(placed.length(), Cause.Null);
    }

    private Item nextItem(int order) {
        return model.itemsOfOrder.get(order).get(next.get(order).get());
    }

    private boolean decide(Decision decision) {
        try {
            decision.apply();
            model.model.getSolver().propagate();
            return true;
        } catch (ContradictionException e) {
            model.model.getSolver().getEngine().flush();
            return false;
        }
    }
}
