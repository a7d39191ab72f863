package org.cutlab.coil.internal.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutlab.coil.Coil;
import org.cutlab.coil.Instance;
import org.cutlab.core.Generator;
import org.cutlab.core.Parameters;
import org.cutlab.core.ReadOptions;
import org.junit.jupiter.api.Test;

class ThesisGeneratorTest {
    private final ThesisGenerator generator = new ThesisGenerator();
    private final Parameters defaults = Parameters.parse(generator.parameters(), "");

    @Test
    void seedOneGivesTheShippedSuite() {
        Coil coil = new Coil();
        for (int size : generator.standardSizes()) {
            for (int number = 1; number <= 10; number++) {
                Instance drawn = generator.generate(size, number, 1, defaults);
                Instance shipped =
                        coil.read(Path.of("suites/generated", drawn.name() + ".json"), ReadOptions.defaults());
                assertThat(drawn.orders()).isEqualTo(shipped.orders());
                assertThat(drawn.stocks()).isEqualTo(shipped.stocks());
            }
        }
    }

    @Property(tries = 40, seed = "1")
    void drawsFollowTheTable(@ForAll long seed, @ForAll boolean narrow) {
        Instance instance = generator.generate(8, narrow ? 6 : 5, seed, defaults);
        double tolerance = narrow ? 0.075 : 0.15;
        assertThat(instance.order(0).treatment()).isNotEqualTo(instance.order(1).treatment());
        assertThat(instance.orders()).hasSize(8).allSatisfy(order -> {
            assertThat(order.width()).isBetween(1.0, 20.0);
            assertThat(order.minLength()).isBetween(70.0, 115.0);
            assertThat(order.maxLength()).isBetween(85.0, 130.0);
            assertThat(order.due().orElseThrow()).isBetween(0.0, 100.0);
            assertThat(order.minArea() / (1 - tolerance)).isCloseTo(order.maxArea() / (1 + tolerance), within(2.2));
        });
        assertThat(instance.stocks()).hasSize(16).allSatisfy(stock -> {
            assertThat(stock.width()).isBetween(36.0, 50.0);
            assertThat(stock.length()).isBetween(350.0, 450.0);
        });
    }

    @Test
    void areasHaveTheExponentialMean() {
        double mean = generator.generate(2000, 1, 5, defaults).orders().stream()
                .mapToDouble(order -> (order.minArea() + order.maxArea()) / 2)
                .average()
                .orElseThrow();
        // Orders too small for one item are drawn again, which raises the mean a little.
        assertThat(mean).isBetween(0.95 / 5.608e-5, 1.2 / 5.608e-5);
    }

    @Test
    void unfilteredDrawsIncludeThoseThatTheSimpleConstructionCannotSolve() {
        Generator<Instance> generator = new ThesisGenerator();
        Parameters unfiltered = Parameters.parse(generator.parameters(), "filtered=false");
        List<Instance> draws = IntStream.rangeClosed(1, 100)
                .mapToObj(number -> generator.generate(8, number, 1, unfiltered))
                .toList();
        assertThat(draws.get(0).name()).isEqualTo("n08-01-unfiltered");
        assertThat(draws)
                .anyMatch(draw -> Witness.find(draw).isEmpty())
                .anyMatch(draw -> Witness.find(draw).isPresent());
    }
}
