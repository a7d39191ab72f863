package org.cutlab.colgen.internal;

import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cutlab.colgen.internal.bounds.CheapPatterns;
import org.cutlab.colgen.internal.bounds.Decomposition;
import org.cutlab.colgen.internal.bounds.JointTree;
import org.cutlab.colgen.internal.bounds.LevelBound;
import org.cutlab.colgen.internal.bounds.Relaxation;
import org.cutlab.colgen.internal.data.Step;
import org.cutlab.colgen.internal.primal.Allotment;
import org.cutlab.colgen.internal.primal.Construction;
import org.cutlab.colgen.internal.primal.Cover;
import org.cutlab.colgen.internal.primal.Dive;
import org.cutlab.colgen.internal.primal.Recombination;
import org.cutlab.colgen.internal.primal.Rounding;
import org.cutlab.colgen.internal.primal.RuinAndRecreate;

/**
 * Every step of the solver, and the one table that says which run on a component. A step's share is its part of the effort beside the
 * others' shares; one that gains gets more. Steps that run once go first, in this order, as soon as their share is not zero.
 */
@SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
enum Strategy {
    LEVEL_BOUND(
            Kind.FIRST_BOUND,
            "With fixed sizes, each length needs as many levels as a bin-packing bound says",
            c -> when(c.grouped.rigid() && !c.grouped.types.isEmpty(), Share.FULL),
            w -> Step.once(() -> w.incumbent.prove(LevelBound.of(w.component.grouped)))),
    CONSTRUCTION(
            Kind.FIRST_PLAN,
            "Cuts one stock after the other, leaving each order a rest that whole items can meet",
            c -> when(!c.inParts() || !c.hasPlan(), Share.FULL),
            w -> Step.once(() -> Construction.offer(w.context(), w.incumbent))),
    ROUNDING(
            Kind.FIRST_PLAN,
            "Where orders take many stocks, takes those of the relaxation and dives on their levels",
            c -> when(c.manyStocks(), Share.FULL),
            w -> Step.once(() -> Rounding.offer(w.root(), w.context(), w.incumbent, w.random))),
    RELAXATION(
            Kind.BOUND,
            "Column generation on all orders, whose solution and prices most other steps wait for",
            c -> when(!c.inParts(), c.hasRoot() && !c.dives() ? Share.SMALL : Share.FULL),
            w -> new Relaxation(w.context(), w.incumbent, w.listener, w.component::setRoot)),
    PARTS(
            Kind.BOUND,
            "On a huge instance, solves a few treatments at a time, and proves a bound at their prices",
            c -> when(c.inParts() && !c.hasRoot(), Share.FULL),
            Parts::new),
    TREE(
            Kind.BOUND,
            "Best-first branch and price for one treatment",
            c -> when(c.branches() && !c.severalGroups(), c.listed() && !c.grouped.rigid() ? Share.FULL : Share.SMALL),
            w -> new JointTree(w.root().seeds(), w.context(), w.incumbent, column -> column)),
    DECOMPOSITION(
            Kind.BOUND,
            "A tree for each treatment at moving stock prices, and branching on who gets which stocks",
            c -> when(c.branches() && c.severalGroups(), c.listed() ? Share.FULL : Share.SMALL),
            w -> new Decomposition(w.root(), w.context(), w.incumbent)),
    SINGLE_STOCKS(
            Kind.BOUND,
            "Where the trees stall or there is no plan, one tree that tells a few equal stocks apart",
            c -> when(c.listed() && c.isStuck() && JointTree.fewStocks(c.grouped), Share.FULL),
            w -> JointTree.overSingleStocks(w.context(), w.incumbent)),
    DIVES(
            Kind.PLAN,
            "With fixed sizes, fixes columns of the relaxation one by one, with column generation in between",
            c -> when(c.dives(), Share.HALF),
            w -> Dive.fromRoot(w.root(), w.context(), w.incumbent, w.random)),
    NEIGHBOURHOODS(
            Kind.PLAN,
            "Cuts some stocks of the best plan anew by such a dive",
            c -> when(c.dives() && c.hasPlan(), Share.HALF),
            w -> Dive.inNeighbourhoods(w.context(), w.incumbent, w.random)),
    CHEAP_PATTERNS(
            Kind.BOUND,
            "In bin packing, lists the patterns whose reduced cost is within the gap, and branches on them",
            c -> when(c.hasRoot() && c.withinAStock() && c.grouped.isBinPacking(), Share.FULL),
            w -> new CheapPatterns(w.root(), w.context(), w.incumbent)),
    COVER(
            Kind.PLAN,
            "With large demands, combines those dives' columns by a covering program on SCIP",
            c -> when(c.dives() && Cover.suits(c.grouped), Share.SMALL),
            w -> Step.once(() -> Cover.run(w.root().seeds(), w.context(), w.incumbent))),
    ALLOTMENT(
            Kind.PLAN,
            "For several treatments, shares out the stocks by annealing on estimates, and cuts each share",
            c -> when(c.branches() && c.severalGroups(), c.listed() ? Share.THIRD : Share.SMALL),
            w -> new Allotment(w.root(), w.context(), w.incumbent, w.random)),
    RECOMBINATION(
            Kind.PLAN,
            "Picks one known plan for each treatment by set packing",
            c -> when(c.branches() && c.severalGroups(), Share.TINY),
            w -> Step.once(
                    () -> new Recombination(w.root().stockPrices().prices(), w.context(), w.incumbent).search())),
    RUIN_RECREATE(
            Kind.PLAN,
            "Simulated annealing that cuts a few levels anew, and lets orders fall short at a penalty",
            Strategy::annealingShare,
            w -> new RuinAndRecreate(w.context(), w.incumbent, w.random));

    /** What a step is there for. The first two kinds run once, and further threads take only the last. */
    enum Kind {
        FIRST_BOUND,
        FIRST_PLAN,
        BOUND,
        PLAN
    }

    /** Shares of the effort. Gaps change little with their exact sizes. */
    private static final class Share {
        static final double FULL = 1;
        static final double HALF = 0.55;
        static final double THIRD = 0.35;
        static final double SMALL = 0.15;
        static final double TINY = 0.04;
    }

    final Kind kind;
    final String meaning;
    final ToDoubleFunction<Component> share;
    final Function<Worker, Step> factory;

    Strategy(Kind kind, String meaning, ToDoubleFunction<Component> share, Function<Worker, Step> factory) {
        this.kind = kind;
        this.meaning = meaning;
        this.share = share;
        this.factory = factory;
    }

    /** It gives way where other steps find the better plans. */
    private static double annealingShare(Component c) {
        if (c.hasPlan() && (!c.hasRoot() || c.grouped.isBinPacking())) {
            return when(!c.inParts(), Share.SMALL);
        }
        return !c.hasPlan()
                ? Share.FULL
                : c.dives() ? Share.THIRD : c.listed() && c.severalGroups() ? Share.TINY : Share.FULL;
    }

    private static double when(boolean applies, double share) {
        return applies ? share : 0;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean isOnce() {
        return kind == Kind.FIRST_BOUND || kind == Kind.FIRST_PLAN;
    }
}
