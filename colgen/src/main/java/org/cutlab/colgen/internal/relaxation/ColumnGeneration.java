package org.cutlab.colgen.internal.relaxation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.cutlab.colgen.internal.data.Band;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Tolerances;
import org.cutlab.core.Listener;
import org.jspecify.annotations.Nullable;

/**
 * Solves a subproblem's linear relaxation by turns of master and pricing. On a large master it prices between the master's duals
 * and the best so far (Wentges's smoothing), which damps their swings. Every round gives a bound, converged or not.
 */
public final class ColumnGeneration implements AutoCloseable {
    private static final MasterTuning TUNING = MasterTuning.USUAL;

    private final Subproblem problem;
    private final PricingContext context;
    private final Pricing pricing;
    private final Master master;
    private List<Column> waiting = new ArrayList<>();
    private boolean penaltyTooLow;
    private int raises;
    private int idle;
    private double lastValue = Double.POSITIVE_INFINITY;
    private @Nullable LagrangianBound best;
    private double bound = Double.NEGATIVE_INFINITY;
    private boolean solved;
    private boolean done;

    /** Seeds that the subproblem does not allow are left out. */
    public ColumnGeneration(Subproblem problem, Collection<Column> seeds, PricingContext context) {
        this.problem = problem;
        this.context = context;
        this.pricing = new Pricing(problem, context);
        this.master = new Master(problem, pricing.wanted, context);
        for (Column seed : seeds) {
            boolean fits = problem.supply()[seed.type()] > 0 && problem.groups().contains(seed.group());
            for (Band band : seed.bands()) {
                fits = fits && band.pattern().timesWithin(pricing.wanted) >= (problem.covering() ? band.levels() : 1);
            }
            if (fits) {
                waiting.add(seed);
            }
        }
    }

    /** Gives up on slack sooner, for a heuristic that needs no proof of infeasibility. */
    public void keepPenalty() {
        raises = TUNING.penaltyRaises();
    }

    /** Goes on with so many times longer searches in the pricing, where those that were cut short hold the bound back. */
    public void priceThoroughly(int factor) {
        pricing.nodes *= factor;
        done = false;
    }

    /** Prices first at the duals of the area bound, which are a far better guess than a master's without columns. */
    public void guessDuals() {
        Duals guess = new Duals(problem);
        GroupedInstance grouped = problem.grouped();
        for (int group : problem.groups()) {
            for (int i : grouped.group(group).orders) {
                guess.order[i] = grouped.cheapest(i)
                        + grouped.leastAreaCost * grouped.demand(i).width();
            }
        }
        price(guess);
    }

    /** Prices first at the duals of a similar subproblem, for a bound and columns before the master is solved at all. */
    public void startFrom(Duals duals) {
        waiting.addAll(price(duals.carriedTo(problem)));
    }

    /** Runs rounds until the bound reaches the cutoff or comes within the tolerance of the master's value. Returns the {@link #solution}. */
    public Optional<Fractional> solve(double cutoff, double tolerance) {
        while (!done && bound < cutoff) {
            round(tolerance);
        }
        return solution();
    }

    public void round(double tolerance) {
        if (penaltyTooLow) {
            raises++;
            master.raisePenalty(TUNING.penaltyFactor());
        }
        waiting.forEach(master::add);
        solved = master.solve(context.budget);
        if (!solved || (master.value() - bound <= tolerance && !master.usesSlack())) {
            done = true;
            return;
        }
        Duals duals = master.duals();
        waiting = new ArrayList<>();
        if (best != null && master.rows() >= TUNING.smoothedRows()) {
            waiting = price(duals.towards(best.duals(), TUNING.smoothing(), problem));
            double gain = Tolerances.NEGLIGIBLE * problem.grouped().costUnit;
            waiting.removeIf(column -> duals.reducedCost(problem, column) >= -gain);
        }
        waiting = waiting.isEmpty() ? price(duals) : waiting;
        // An engine that does not take a column in would be offered it for ever.
        idle = master.value() < lastValue || penaltyTooLow ? 0 : idle + 1;
        lastValue = master.value();
        done = waiting.isEmpty() || idle > 5 * (10 + master.rows()) || master.value() - bound <= tolerance;
        penaltyTooLow = done && raises < TUNING.penaltyRaises() && master.usesSlack();
        done &= !penaltyTooLow;
    }

    private List<Column> price(Duals duals) {
        Pricing.Round round = pricing.price(duals);
        double value = round.bound().boundFor(problem);
        if (value > bound) {
            bound = value;
            best = round.bound();
        }
        return round.columns();
    }

    /** Whether further rounds would change nothing. */
    public boolean done() {
        return done;
    }

    /** The best Lagrangian bound so far. */
    public double bound() {
        return bound;
    }

    /** What that bound rests on. */
    public Optional<LagrangianBound> proof() {
        return Optional.ofNullable(best);
    }

    /** That of the last round; the engine can fail. */
    public Optional<Fractional> solution() {
        return solved ? Optional.of(master.solution(TUNING.fewestColumns() + master.rows() / 2)) : Optional.empty();
    }

    public void reportSize(Listener<?> listener) {
        listener.model(master.columns(), master.rows());
    }

    @Override
    public void close() {
        master.close();
    }
}
