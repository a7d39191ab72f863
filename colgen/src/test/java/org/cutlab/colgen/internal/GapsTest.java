package org.cutlab.colgen.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.core.Budget;
import org.cutlab.core.Generator;
import org.cutlab.core.Parameters;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.Result;
import org.cutlab.core.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Proven gaps after a counted effort. A change that passes a limit has made the solver worse, or must say why not. */
class GapsTest {
    /** The limits lie a third or more above the worst of five seeds. */
    @ParameterizedTest
    @CsvSource({
        "generated/n16-01, ff, 0.3, 1.25",
        "generated/n32-01, ffm, 0.3, 4.5",
        "generated/n16-02, ffms, 0.3, 1.5",
        "books/plain-01, ffms, 0.3, 6",
        "books/narrow-01, ffms, 0.3, 1.8",
        "books/many-coils-01, ffms, 0.3, 0.07",
        "books/exact-pieces-01, ffms, 0.3, 2",
    })
    void theGapStaysWithinItsLimit(String name, String variant, double effort, double limit) {
        assertThat(Runs.solve(Runs.shipped(name, variant), "effort=" + effort)
                        .gap()
                        .orElseThrow())
                .isLessThan(limit);
    }

    /** Each was built around a plan. Most need a hundredth of this effort, and the tightest a fifth. */
    @Test
    void everyOrderBookSoonHasAPlan() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../instances/suites/books"))) {
            assertThat(files.toList()).isNotEmpty().allSatisfy(file -> {
                Instance book = Runs.COIL.read(file, ReadOptions.defaults());
                Run<Instance, Plan> run = Runs.run(book, "colgen:effort=5").stoppingAfter(0);
                assertThat(run.solve(Budget.ofSeconds(600)).plan())
                        .as("%s", file)
                        .isPresent();
            });
        }
    }

    /** Each of this book's coils has a width of its own. Knapsacks that are cut short leave its bound under the price of the bare area. */
    @Test
    void manyStockWidthsDoNotWeakenTheBound() {
        Generator<Instance> generator = Runs.COIL.generator();
        Instance book =
                generator.generate(0, 1, 7, Parameters.parse(generator.parameters(), "family=books,shape=offcuts"));
        double left = book.orders().stream().mapToDouble(Order::minArea).sum();
        double cheapestArea = 0;
        for (Stock stock : book.stocks().stream()
                .sorted(Comparator.comparingDouble(one -> one.price().orElseThrow() / one.area()))
                .toList()) {
            double taken = Math.min(left, stock.count() * stock.area());
            cheapestArea += taken / stock.area() * stock.price().orElseThrow();
            left -= taken;
        }
        assertThat(Runs.solve(book, "effort=0.15,without=ruin-recreate").bound().orElseThrow())
                .isGreaterThan(cheapestArea);
    }

    @Test
    void aSeedRepeatsARun() {
        Instance instance = Runs.shipped("books/dated-01", "ffms");
        Result<Plan> first = Runs.solve(instance, "effort=0.15");
        Result<Plan> again = Runs.solve(instance, "effort=0.15");
        Result<Plan> other = Runs.run(instance, "colgen:effort=0.15")
                .solve(Budget.ofSeconds(600).withSeed(99));
        assertThat(again.plan()).isEqualTo(first.plan()).isNotEqualTo(other.plan());
        assertThat(again.bound()).isEqualTo(first.bound());
    }
}
