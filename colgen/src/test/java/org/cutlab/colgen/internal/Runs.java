package org.cutlab.colgen.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cutlab.coil.Coil;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.core.Budget;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.Registry;
import org.cutlab.core.Result;
import org.cutlab.core.Run;

/** Runs of the solver that end after a counted effort, whatever the machine's speed. */
final class Runs {
    static final Coil COIL = new Coil();

    private Runs() {}

    /** By its folder and name under the shipped suites. */
    static Instance shipped(String name, String variant) {
        return COIL.withVariant(
                COIL.read(Path.of("../instances/suites", name + ".json"), ReadOptions.defaults()), variant);
    }

    /** Bins of width 1,000, each of which some three items fill exactly. */
    static Instance triplets(int bins) {
        Random random = new Random(3);
        List<Order> orders = new ArrayList<>();
        for (int bin = 0; bin < bins; bin++) {
            int first = 380 + random.nextInt(110);
            int second = 251 + random.nextInt((1000 - first) / 2 - 251);
            for (int width : new int[] {first, second, 1000 - first - second}) {
                orders.add(Order.fixed("o" + orders.size(), width, 1, 1));
            }
        }
        return new Instance(
                "triplets",
                orders,
                List.of(new Stock("bin", 1000, 1, 0, 3 * bins)),
                Instance.UNLIMITED,
                Weights.DEFAULT);
    }

    static Run<Instance, Plan> run(Instance instance, String spec) {
        return Run.of(COIL, instance, Registry.load().solver(COIL, spec));
    }

    static Result<Plan> solve(Instance instance, String parameters) {
        return run(instance, "colgen:" + parameters).solve(Budget.ofSeconds(600));
    }
}
