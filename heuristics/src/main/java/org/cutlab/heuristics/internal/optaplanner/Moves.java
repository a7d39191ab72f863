package org.cutlab.heuristics.internal.optaplanner;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.cutlab.models.internal.LengthProgram;
import org.optaplanner.core.api.score.director.ScoreDirector;
import org.optaplanner.core.impl.heuristic.move.Move;
import org.optaplanner.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;

/** An endless supply of moves: a {@link Disturbance} and its {@link Repair}, and now and then the length LP. */
public final class Moves implements MoveIteratorFactory<Layout, Move<Layout>> {
    private static final int MOVES_PER_POLISH_AND_STOCK = 100;
    private static final Disturbance[] DISTURBANCES = Disturbance.values();

    private long made;

    @Override
    public long getSize(ScoreDirector<Layout> director) {
        return director.getWorkingSolution().copies.size();
    }

    @Override
    public Iterator<Move<Layout>> createOriginalMoveIterator(ScoreDirector<Layout> director) {
        throw new UnsupportedOperationException("these moves have no order; select them at random");
    }

    @Override
    public Iterator<Move<Layout>> createRandomMoveIterator(ScoreDirector<Layout> director, Random random) {
        Layout layout = director.getWorkingSolution();
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return !layout.budget.isOver();
            }

            @Override
            public Move<Layout> next() {
                boolean polish = ++made % (MOVES_PER_POLISH_AND_STOCK * (layout.copies.size() + 10L)) == 0;
                return new Recut(polish ? polished(layout) : disturbed(layout, random));
            }
        };
    }

    static Map<StockCopy, Cutting> disturbed(Layout layout, Random random) {
        Draft draft = new Draft(layout, random);
        draft.anyUsed()
                .ifPresentOrElse(
                        sheet -> DISTURBANCES[random.nextInt(DISTURBANCES.length)].apply(draft, sheet),
                        () -> draft.sheet(random.nextInt(layout.copies.size())));
        new Repair(draft).run();
        return draft.cuttings();
    }

    private static Map<StockCopy, Cutting> polished(Layout layout) {
        Map<StockCopy, Cutting> cuttings = new LinkedHashMap<>();
        Iterator<StockCopy> used =
                layout.copies.stream().filter(copy -> !copy.cutting.isEmpty()).iterator();
        LengthProgram.optimise(layout.tables.instance, layout.plan(), layout.budget)
                .ifPresent(plan -> plan.cuts().forEach(cut -> cuttings.put(used.next(), Cutting.of(cut.levels()))));
        return cuttings;
    }
}
