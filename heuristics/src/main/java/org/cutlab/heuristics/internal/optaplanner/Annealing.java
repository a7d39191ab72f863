package org.cutlab.heuristics.internal.optaplanner;

import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import org.optaplanner.core.config.localsearch.LocalSearchPhaseConfig;
import org.optaplanner.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import org.optaplanner.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import org.optaplanner.core.config.score.director.ScoreDirectorFactoryConfig;
import org.optaplanner.core.config.solver.EnvironmentMode;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.termination.TerminationConfig;

/** One round of simulated annealing. It cools over a number of moves, not over time, so that a seed repeats it. */
final class Annealing {
    private Annealing() {}

    /**
     * The best layout of the round.
     *
     * @param temperature at the start, in units of the objective
     */
    static Layout run(Layout start, long moves, double temperature, long seed, EnvironmentMode mode) {
        LocalSearchPhaseConfig phase = new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(Moves.class))
                .withAcceptorConfig(new LocalSearchAcceptorConfig()
                        .withSimulatedAnnealingStartingTemperature(
                                "0hard/" + Math.round(temperature / start.tables.unit) + "soft"))
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
        SolverConfig config = new SolverConfig()
                .withEnvironmentMode(mode)
                .withRandomSeed(seed)
                .withSolutionClass(Layout.class)
                .withEntityClasses(StockCopy.class)
                .withScoreDirectorFactory(
                        new ScoreDirectorFactoryConfig().withIncrementalScoreCalculatorClass(LayoutScore.class))
                .withTerminationConfig(new TerminationConfig().withScoreCalculationCountLimit(moves))
                .withPhases(phase);
        return SolverFactory.<Layout>create(config).buildSolver().solve(start).counted();
    }
}
