package org.cutlab.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Variant;
import org.cutlab.colgen.internal.data.Effort;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.relaxation.ColumnGeneration;
import org.cutlab.colgen.internal.relaxation.Duals;
import org.cutlab.colgen.internal.relaxation.LagrangianBound;
import org.cutlab.colgen.internal.relaxation.PricingContext;
import org.cutlab.colgen.internal.relaxation.Subproblem;
import org.cutlab.core.Budget;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One round of pricing over all groups and stocks, at the root's best duals. Near-ties make those the hardest to price. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class PricingBenchmark {
    @Param({"generated/n64-01", "plants/plant-149"})
    public String instance;

    @Param({"FF", "FFMS"})
    public Variant variant;

    @Param({"false", "true"})
    public boolean thousandths;

    private Subproblem problem;
    private PricingContext bench;
    private Duals duals;

    @Setup
    public void solveRoot() {
        Instance read = Scaled.shipped(instance);
        Budget budget = Budget.ofSeconds(3600);
        GroupedInstance shop =
                GroupedInstance.of((thousandths ? Scaled.inThousandths(read) : read).as(variant), budget);
        problem = Subproblem.whole(shop).asCover();
        bench = new PricingContext(shop, budget, new Effort());
        try (ColumnGeneration root = new ColumnGeneration(problem, List.of(), bench)) {
            root.guessDuals();
            root.solve(Double.POSITIVE_INFINITY, 0.01 * shop.costUnit);
            duals = root.proof().orElseThrow().duals();
        }
    }

    @Benchmark
    public LagrangianBound price() {
        return LagrangianBound.at(duals, problem, bench);
    }
}
