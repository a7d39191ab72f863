package org.cutlab.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cutlab.coil.Coil;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.core.Budget;
import org.cutlab.core.InputException;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.Registry;
import org.cutlab.core.Result;
import org.cutlab.core.Run;
import org.cutlab.core.SolverSpec;
import org.cutlab.core.Status;
import org.cutlab.engines.Engine;
import org.cutlab.engines.EngineSettings;
import org.cutlab.engines.EngineSettings.Preset;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Model;
import org.cutlab.models.internal.thesis.ThesisSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The parameters {@code preset} and {@code set.NAME}. */
class EngineSettingsTest {
    /** Two items of 2 × 5 are best cut from one stock, of which they leave a fifth. So the area bound is not reached. */
    private static final Instance PAIR = new Instance(
            "pair", List.of(Order.fixed("a", 2, 5, 2)), List.of(new Stock("s", 5, 5, 0, 2)), 4, Weights.DEFAULT);

    private final List<String> log = new CopyOnWriteArrayList<>();

    private static SolverSpec<Instance, Plan> spec(String parameters) {
        return SolverSpec.of(new ThesisSolver.CpCo(), parameters);
    }

    private Result<Plan> solve(String parameters) {
        return Run.of(new Coil(), PAIR, spec(parameters)).onLog(log::add).solve(Budget.ofSeconds(60));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "engine=cpsat,set.linearisation_level=1; did you mean 'linearization_level'",
                "engine=cpsat,set.linearization_level=high; must be a whole number",
                "engine=cpsat,set.search_branching=mine; FIXED_SEARCH",
                "engine=cpsat,set.mip_max_bound=-1; CP-SAT refuses its settings",
                "engine=cpsat,set.num_workers=8; number of threads",
                "engine=cpsat,set.fix_variables_to_their_hinted_value=true; would not hold",
                "engine=scip,set.separating/rounds=1; SCIP has no setting 'separating/rounds'",
                "engine=scip,set.separating/maxrounds=-7; takes the value '-7'",
                "engine=scip,set.limits/time=1; time limit",
                "set.linearization_level=1; unknown Choco setting",
                "set.enableViews=no; true|false",
                "set.lcg=true; cannot explain",
                "engine=minizinc,set.restart=luby; backend=gecode",
                "preset=mine; cutlab|engine"
            })
    void aWrongSettingIsRefusedWhenTheSpecIsRead(String parameters, String cause) {
        assertThatThrownBy(() -> spec(parameters))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    /** The keys are those by which stored experiments know their runs. */
    @Test
    void settingsArePartOfARunsIdentityOnlyWhereTheyAreGiven() {
        assertThat(spec("preset=cutlab").parameters().identity()).containsOnlyKeys("engine", "precision", "symmetry");
        assertThat(spec("preset=engine,set.enableViews=false").parameters().identity())
                .containsEntry("preset", "engine")
                .containsEntry("set.enableViews", "false");
    }

    /** CP-SAT's own log repeats the parameters that it got. */
    @Test
    void aSettingOutranksThePresetAndTheLogStatesBoth() {
        solve("engine=cpsat,set.linearization_level=2");
        assertThat(log)
                .anyMatch(line -> line.matches(".*CP-SAT's settings: preset=cutlab .*linearization_level=2.*"))
                .anyMatch(line -> line.contains("linearization_level: 2") && line.contains("probing_level: 0"));
        log.clear();
        solve("engine=cpsat,preset=engine");
        assertThat(log)
                .anyMatch(line -> line.endsWith("CP-SAT's settings: preset=engine"))
                .noneMatch(line -> line.contains("probing_level"));
    }

    /** The limit counts conflicts, so this holds on any machine. */
    @Test
    void cpSatDivesToAFirstPlanWhereItsOwnSearchHasNone() {
        Coil coil = new Coil();
        Instance instance = coil.read(Path.of("../instances/suites/generated/n04-02.json"), ReadOptions.defaults());
        Function<String, Status> status = more -> Run.of(
                        coil,
                        instance,
                        Registry.load().solver(coil, "cp-sr:engine=cpsat,set.max_number_of_conflicts=20" + more))
                .stoppingAfter(0)
                .solve(Budget.ofSeconds(600))
                .status();
        assertThat(status.apply("")).isEqualTo(Status.FEASIBLE);
        assertThat(status.apply(",set.search_branching=AUTOMATIC_SEARCH")).isEqualTo(Status.UNKNOWN);
    }

    @Test
    void aSettingReachesChoco() {
        assertThat(variablesOfALongSum(EngineSettings.of(Preset.CUTLAB).with("minCardForSumDecomposition", "4")))
                .isGreaterThan(variablesOfALongSum(EngineSettings.of(Preset.ENGINE)));
    }

    private static int variablesOfALongSum(EngineSettings settings) {
        Model model = Model.on(Engine.CHOCO, settings, Budget.ofSeconds(60));
        List<Integer> terms = IntStream.range(2, 40).boxed().toList();
        model.add(
                Expression.sum(terms, n -> model.integer(0, 9, "x", n).times(n)).atMost(500));
        return model.nativeModel(org.chocosolver.solver.Model.class).getNbVars();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "engine=cpsat; set.relative_gap_limit=5",
                "engine=cpsat; set.absolute_gap_limit=1e15",
                "engine=scip; set.numerics/dualfeastol=0.001"
            })
    void aLooseToleranceProvesNoOptimum(String engine, String tolerance) {
        assertThat(solve(engine).status()).isEqualTo(Status.OPTIMAL);
        assertThat(solve(engine + "," + tolerance).status()).isEqualTo(Status.FEASIBLE);
    }
}
