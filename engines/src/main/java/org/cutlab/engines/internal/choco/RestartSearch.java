package org.cutlab.engines.internal.choco;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.loop.monitors.IMonitorContradiction;
import org.chocosolver.solver.search.loop.monitors.IMonitorRestart;
import org.chocosolver.solver.search.loop.monitors.IMonitorSolution;
import org.chocosolver.solver.search.restart.AbstractRestart;
import org.chocosolver.solver.search.restart.LubyCutoff;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.selectors.variables.DomOverWDeg;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.cutlab.engines.ChocoRun;
import org.jspecify.annotations.Nullable;

/**
 * A strategy that knows only a model's decisions and the variables of its objective. Each restart takes one of some
 * dives. Until there is a solution, {@link FirstSolution} steers them. After that, most restarts first give a random
 * part of the decisions their values in the last solution, which is large neighbourhood search. All of these are
 * ordinary branches and the limits grow, so the search can still end with a proof. After a dead end it returns to the
 * variable that caused it.
 */
public final class RestartSearch extends AbstractStrategy<IntVar>
        implements IMonitorRestart, IMonitorSolution, IMonitorContradiction {
    /** A way to choose a variable and its value. Unless it says otherwise, it takes the variables in their order. */
    public enum Dive {
        SMALLEST,
        LARGEST,
        RANDOM,
        /** Smallest domain over weighted degree, with the largest or a random value. */
        WEIGHTED,
        /** As WEIGHTED, but with the value of the last solution where that is left. */
        GUIDED,
        /** The value that leaves the least objective possible. */
        CHEAPEST
    }

    static final List<Dive> FIRST_DIVES = List.of(Dive.SMALLEST, Dive.LARGEST, Dive.RANDOM, Dive.WEIGHTED);

    private static final int FEWEST_FAILURES = 100;

    private static final long NEIGHBOURHOOD_FAILURES = 30;

    private final Solver solver;
    private final List<Dive> dives;
    private final Random random;

    private final Neighbourhoods neighbourhoods;
    private final ChocoRun choco;
    private final ValueChoice values;
    private final Aim aim;
    private double objective = Double.NaN;
    private double gain;
    private long effortAtRestart;
    private final Map<IntVar, Integer> positions = new HashMap<>();
    private final DomOverWDeg<IntVar> weighted;

    /** A copy of the variables, since Choco reorders the array that it selects from. */
    private final IntVar[] byWeight;

    private final LubyCutoff luby = new LubyCutoff(1);
    private final FirstSolution first;

    /** The positions of the variables to keep, and then of all, in this restart's order. */
    private int[] sequence;

    private int kept;
    private final IStateInt next;
    private int[] last = {};
    private Dive dive;

    private int round;

    /** The dead ends that a dive may meet. Those before the first solution, and the cheapest, count anew whenever they get deeper. */
    private long patience = FEWEST_FAILURES;

    private long proofPatience = FEWEST_FAILURES;
    private int depth;
    private long failLimit;
    private @Nullable IntVar conflict;

    private RestartSearch(ChocoRun choco, List<IntVar[]> decisions, List<IntVar[]> related, List<Dive> dives) {
        super(decisions.stream().flatMap(Stream::of).toArray(IntVar[]::new));
        long seed = choco.budget().seed();
        this.choco = choco;
        this.aim = new Aim(choco.objectiveTerms());

        this.solver = model.getSolver();
        this.dives = dives;
        this.dive = dives.get(0);
        this.random = new Random(seed);
        this.values = new ValueChoice(choco, vars, random);
        this.byWeight = vars.clone();
        this.weighted = new DomOverWDeg<>(byWeight, seed);
        this.next = model.getEnvironment().makeInt(0);
        List<int[]> groups = new ArrayList<>();
        int from = 0;
        for (IntVar[] group : decisions) {
            groups.add(IntStream.range(from, from + group.length).toArray());
            from += group.length;
        }

        IntStream.range(0, vars.length).forEach(j -> positions.put(vars[j], j));
        this.neighbourhoods = new Neighbourhoods(
                vars,
                groups,
                related.stream()
                        .map(part -> Stream.of(part)
                                .map(positions::get)
                                .mapToInt(Objects::requireNonNull)
                                .toArray())
                        .toList(),
                random);
        this.first = new FirstSolution(
                vars, groups, List.copyOf(choco.objectiveTerms().keySet()), dives, random);
        this.sequence = IntStream.range(0, vars.length).toArray();
        this.failLimit = patience;
    }

    public static boolean run(ChocoRun choco, List<Dive> dives) {
        return run(choco, dives, choco.decisions());
    }

    /** A neighbourhood frees some of the {@code related} groups, which hold decisions. */
    public static boolean run(ChocoRun choco, List<Dive> dives, List<IntVar[]> related) {
        List<IntVar[]> decisions =
                choco.decisions().stream().filter(group -> group.length > 0).toList();
        if (!decisions.isEmpty()) {
            RestartSearch search = new RestartSearch(choco, decisions, related, dives);
            choco.solver().setSearch(search);
            choco.solver().plugMonitor(search);
            choco.solver().addRestarter(new AbstractRestart() {
                @Override
                public boolean mustRestart(Solver solver) {
                    return solver.getFailCount() >= search.failLimit;
                }
            });
        }
        return choco.loop();
    }

    @Override
    public boolean init() {
        first.begin();
        return weighted.init();
    }

    @Override
    public void onSolution() {
        // Any new solution is a gain, since a fresh one may be worse or equal and must still end the barren run.
        gain += last.length == 0 ? 0 : Math.abs(objective - choco.leastObjective()) + Double.MIN_NORMAL;
        objective = choco.leastObjective();
        aim.onSolution();
        last = Stream.of(vars).mapToInt(IntVar::getValue).toArray();
        failLimit = Math.min(failLimit, solver.getFailCount() + NEIGHBOURHOOD_FAILURES);
    }

    @Override
    public void onContradiction(ContradictionException cause) {
        if (conflict == null
                && decisionPath.getLastDecision().getDecisionVariable() instanceof IntVar decided
                && isVarInScope(decided)) {
            conflict = decided;
        }
    }

    @Override
    public void afterRestart() {
        round++;
        conflict = null;
        next.set(0);
        if (last.length == 0) {

            dive = first.nextDive(dive, depth, sequence[Math.min(depth, sequence.length - 1)]);
            sequence = first.sequence();
            patience = FEWEST_FAILURES * (round % dives.size() == 0 ? luby.getNextCutoff() : 1);
        } else {
            nextNeighbourhood();
        }
        depth = 0;
        values.restart(kept > 0 || patience <= FEWEST_FAILURES);
        failLimit = solver.getFailCount() + patience;
    }

    private void nextNeighbourhood() {

        long effort = solver.getMeasures().getPropagationCount();

        neighbourhoods.reward(gain, effort - effortAtRestart);
        gain = 0;
        effortAtRestart = effort;
        dive = neighbourhoods.dive();

        boolean afresh = neighbourhoods.isExhausted();
        boolean free = afresh || neighbourhoods.isFree();
        if (afresh) {
            dive = dives.get(random.nextInt(dives.size()));
        }
        choco.acceptBelow(afresh ? Double.POSITIVE_INFINITY : free ? Double.NEGATIVE_INFINITY : objective);
        int[] keep = free ? new int[0] : neighbourhoods.kept().toArray();
        kept = keep.length;
        aim.draw(afresh ? random.nextInt(6) : free ? 0 : random.nextInt(2), random);
        sequence = IntStream.concat(IntStream.of(keep), neighbourhoods.order()).toArray();
        if (!free) {
            patience = NEIGHBOURHOOD_FAILURES << (neighbourhoods.isStale() ? random.nextInt(4) : 0);
        } else if (neighbourhoods.isStale() && !afresh) {
            proofPatience += proofPatience / 4;
            patience = proofPatience;
        } else {
            patience = FEWEST_FAILURES;
        }
    }

    @Override
    public @Nullable Decision<IntVar> getDecision() {
        Decision<IntVar> narrowing = last.length == 0 ? first.narrowing() : aim.take();
        if (narrowing != null) {
            return narrowing;
        }
        int at = next.get();
        for (; at < kept; at++) {
            IntVar x = vars[sequence[at]];
            if (!x.isInstantiated() && x.contains(last[sequence[at]])) {
                // Each is tried once: a variable that keeps only its bounds cannot lose a value between them.
                next.set(at + 1);
                conflict = null;
                reach(at);
                return makeIntDecision(x, last[sequence[at]]);
            }
        }
        while (at < sequence.length && vars[sequence[at]].isInstantiated()) {
            at++;
        }
        next.set(at);
        reach(at);
        if (at == sequence.length) {
            return null;
        }
        if (conflict != null && conflict.isInstantiated()) {
            conflict = null;
        }
        IntVar x = conflict != null
                ? conflict
                : dive == Dive.WEIGHTED || dive == Dive.GUIDED ? weighted.getVariable(byWeight) : vars[sequence[at]];
        return values.decide(dive, x, Objects.requireNonNull(positions.get(x)), last);
    }

    private void reach(int position) {
        if ((last.length == 0 || dive == Dive.CHEAPEST) && position > depth) {
            depth = position;
            failLimit = solver.getFailCount() + patience;
        }
    }
}
