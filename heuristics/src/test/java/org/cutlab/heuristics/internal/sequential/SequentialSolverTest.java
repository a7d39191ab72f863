package org.cutlab.heuristics.internal.sequential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.cutlab.coil.Coil;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.core.Registry;
import org.cutlab.core.Result;
import org.cutlab.core.Run;
import org.cutlab.core.Status;
import org.cutlab.testkit.ReferenceCase;
import org.cutlab.testkit.SolverContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SequentialSolverTest extends SolverContract {
    @Override
    protected List<String> solvers() {
        return List.of(
                "sequential:groups=kmeans,levels=cp,stocks=cp",
                "sequential:stocks=benders-compact-lb,greedy=false",
                "sequential:greedy=false,part=2");
    }

    @Override
    protected double seconds() {
        return 0.3;
    }

    static Stream<String> configurations() {
        return Stream.of("cp", "kmeans")
                .flatMap(groups -> Stream.of("mip", "cp")
                        .flatMap(levels -> Stream.of(
                                        "simple",
                                        "compact",
                                        "cp",
                                        "benders-simple-lb",
                                        "benders-simple-ub",
                                        "benders-compact-lb",
                                        "benders-compact-ub")
                                .map(stocks ->
                                        "sequential:groups=" + groups + ",levels=" + levels + ",stocks=" + stocks)));
    }

    /** Without greedy starts, so that the plan comes from the three models. */
    @ParameterizedTest
    @MethodSource("configurations")
    void everyConfigurationFindsAPlanInEveryVariant(String spec) {
        Coil coil = new Coil();
        for (ReferenceCase known : ReferenceCase.all().subList(0, 3)) {
            Result<Plan> result = Run.of(coil, known.instance(), Registry.load().solver(coil, spec + ",greedy=false"))
                    .solve(Budget.ofSeconds(60));
            assertAgrees(known, result);
            assertThat(result.status()).as("%s", known).isEqualTo(Status.FEASIBLE);
            assertThat(result.bound()).contains(coil.simpleBound(known.instance()));
        }
    }
}
