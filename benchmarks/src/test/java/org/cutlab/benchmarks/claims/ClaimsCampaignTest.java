package org.cutlab.benchmarks.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cutlab.coil.Coil;
import org.cutlab.coil.CoilSolver;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Weights;
import org.cutlab.core.Budget;
import org.cutlab.core.Listener;
import org.cutlab.core.Outcome;
import org.cutlab.core.Parameters;
import org.cutlab.core.Problem;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.SolverSpec;
import org.cutlab.testkit.ReferenceCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClaimsCampaignTest {
    private static final Coil COIL = new Coil();

    @TempDir
    Path folder;

    /** It calls the greedy plan optimal, which that plan cannot refute. */
    private static final class Boaster implements CoilSolver {
        @Override
        public String name() {
            return "boaster";
        }

        @Override
        public String description() {
            return "claims too much";
        }

        @Override
        public Set<String> knownFields() {
            return LINE_FIELDS;
        }

        @Override
        public Outcome<Plan> solve(Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
            return COIL.greedyPlan(instance)
                    .map(plan -> Outcome.of(plan)
                            .withBound(COIL.check(instance, plan).objective()))
                    .orElse(Outcome.infeasible());
        }
    }

    private static final Judge.Solvers BOASTERS = new Judge.Solvers() {
        @Override
        @SuppressWarnings("unchecked") // Only coil trials get here.
        public <I, P> SolverSpec<I, P> find(Problem<I, P> problem, String spec) {
            return (SolverSpec<I, P>) SolverSpec.of(new Boaster(), "");
        }
    };

    @Test
    void aSliceHasNoFaultAndIsNotRunAgain() throws IOException {
        List<String> news = new CopyOnWriteArrayList<>();
        Journal journal = new Journal(folder, 1);
        new ClaimsCampaign(journal, 1, ClaimsCampaign.CYCLE, Judge.REGISTRY::solver, news::add)
                .run(ClaimsCampaign.CYCLE.size(), 2);
        assertThat(news).isEmpty();
        assertThat(journal.summary())
                .contains(
                        "coil-tiny,colgen",
                        "coil-large,colgen",
                        "coil-counted,colgen",
                        "coil-crowded,colgen",
                        "coil-patterns,mip-pattern",
                        "coil-patterns,mip-arcflow",
                        "woodboard,svc-cover",
                        "precast,astar",
                        "glulam,glulam-cp");

        Path table = folder.resolve("runs-seed1.csv");
        String before = Files.readString(table);
        new ClaimsCampaign(new Journal(folder, 1), 1, ClaimsCampaign.CYCLE, BOASTERS, news::add)
                .run(ClaimsCampaign.CYCLE.size(), 1);
        assertThat(table).hasContent(before);

        Files.writeString(table, "99,coil-tiny,colgen,false,1,optimal,0.1,\n99,coil-ti", StandardOpenOption.APPEND);
        assertThat(new Journal(folder, 1).finished()).hasSize(ClaimsCampaign.CYCLE.size());
    }

    @Test
    void aFalseOptimumIsCaughtByBruteForceAndShrunk() {
        Predicate<Trial> fails = trial ->
                Judge.of(trial, BOASTERS).stream().anyMatch(run -> run.fault().startsWith("it proves"));
        Trial failing = IntStream.range(0, 200)
                .mapToObj(seed -> CoilFamily.TINY.draw(new Random(seed)))
                .filter(trial -> trial.instance().get("orders").size() == 3)
                .filter(fails)
                .findFirst()
                .orElseThrow();
        Trial smallest = Shrinker.shrink(failing, fails);
        assertThat(fails).accepts(smallest);
        assertThat(smallest.entrants()).hasSize(1);
        assertThat(smallest.instance().toString().length())
                .isLessThan(failing.instance().toString().length());
    }

    @Test
    void aCoilAtAPriceOfOneIsNeverWithinTheAllowance() {
        Instance instance =
                COIL.read(Path.of("../experiments/src/test/claims/count-coils-gap.json"), ReadOptions.defaults());
        double optimum = BruteForce.optimum(instance).orElseThrow();
        assertThat(optimum + instance.costOffset()).isCloseTo(2, within(1e-4));
        assertThat(CoilFamily.COUNTED.allowance(instance, optimum)).isLessThan(1e-3);

        Instance huge = instance.with(instance.orders(), instance.stocks(), new Weights(0.3, 1e5, 0, 0));
        assertThat(CoilFamily.COUNTED.allowance(huge, 2 - huge.costOffset())).isLessThan(1);
    }

    @Test
    void trialsInMillimetresHaveAPlanAndCatchAFalseOptimum() {
        for (CoilFamily family : List.of(CoilFamily.COUNTED, CoilFamily.CROWDED)) {
            List<Trial> trials = IntStream.range(0, 30)
                    .mapToObj(seed -> family.draw(new Random(0x9E3779B97F4A7C15L * seed)))
                    .toList();
            assertThat(trials).allMatch(trial -> Double.isFinite(trial.known()));
            assertThat(trials.stream().flatMap(trial -> Judge.of(trial, BOASTERS).stream()))
                    .anyMatch(run -> run.fault().startsWith("it proves"));
        }
    }

    @Test
    void bruteForceConfirmsTheArithmeticOfTheTestKitsProbes() {
        for (ReferenceCase known : ReferenceCase.probes()) {
            assertThat(BruteForce.optimum(known.instance()).orElseThrow())
                    .as("%s", known)
                    .isCloseTo(known.optimum().orElseThrow(), within(ReferenceCase.ROUNDING));
        }
    }

    @Test
    void bruteForceAgreesWithTheReferenceWhereverItFinishes() {
        int finished = 0;
        for (ReferenceCase known : ReferenceCase.all()) {
            OptionalDouble optimum = BruteForce.optimum(known.instance());
            if (optimum.isPresent()) {
                finished++;
                assertThat(optimum.getAsDouble())
                        .as("%s", known)
                        .isCloseTo(known.optimum().orElse(Double.POSITIVE_INFINITY), within(ReferenceCase.ROUNDING));
            }
        }
        assertThat(finished).isGreaterThan(20);
    }
}
