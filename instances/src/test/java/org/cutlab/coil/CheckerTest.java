package org.cutlab.coil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
    private static final Coil COIL = new Coil();
    private static final Instance INSTANCE = new Instance(
            "test",
            List.of(
                    new Order("a", 12.5, 80, 110, 8500, 11500, OptionalDouble.of(10), "t1"),
                    new Order("b", 1, 50, 90, 0, 1000, OptionalDouble.of(1), "t2")),
            List.of(new Stock("s", 44, 400, 3, 1)),
            4,
            Weights.DEFAULT);
    private static final Level FULL = new Level(100, Map.of(0, 3));
    private static final Level LAST = new Level(83.5, Map.of(0, 2));

    @Test
    void addsUpTheObjective() {
        Plan plan = plan(FULL, FULL, LAST);
        double area = 12.5 * (600 + 167);
        assertThat(COIL.check(INSTANCE, plan).faults()).isEmpty();
        assertThat(COIL.check(INSTANCE, plan).objective()).isCloseTo(-1390.9825, within(1e-9));
        assertThat(COIL.check(INSTANCE.as(Variant.FFM), plan).objective())
                .isCloseTo(0.3 * 44 * 400 - 0.7 * area, within(1e-9));
        assertThat(INSTANCE.rate(1, 0)).isCloseTo(2 * 0.72, within(1e-12));
    }

    @Test
    void namesEachBrokenRule() {
        assertFault(
                plan(FULL, FULL, new Level(79, Map.of(0, 2))), "level 3: the length 79 is outside order a's [80, 110]");
        assertFault(plan(FULL, new Level(100, Map.of(0, 4))), "level 2: the items are 50 wide");
        assertFault(plan(FULL, FULL, LAST, new Level(60, Map.of(1, 5))), "5 items, above maxPartitions 4");
        assertFault(
                plan(FULL, FULL, LAST, new Level(60, Map.of(1, 1)), new Level(60, Map.of(1, 1))),
                "the levels add up to 403.5");
        assertFault(plan(FULL, FULL), "order a: the area 7500 is outside");
        assertFault(plan(FULL, FULL, FULL, LAST), "order a: the area 13337.5 is outside");
        assertFault(new Plan(List.of(new Cut(0, List.of(FULL, FULL)), new Cut(0, List.of(LAST)))), "used 2 times");
        assertFault(plan(FULL, FULL, LAST, new Level(60, Map.of(1, 0))), "must be positive, not 0");
        assertFault(plan(FULL, FULL, LAST, new Level(-1, Map.of())), "must be positive, not -1");
        assertFault(plan(FULL, FULL, LAST, new Level(60, Map.of(7, 1))), "no order number 7");
    }

    @Test
    void treatmentsMayMixInFfAlone() {
        Plan mixed = plan(FULL, FULL, new Level(83.5, Map.of(0, 2, 1, 1)));
        assertThat(COIL.check(INSTANCE.as(Variant.FF), mixed).faults()).isEmpty();
        assertThat(COIL.check(INSTANCE.as(Variant.FFM), mixed).faults())
                .singleElement()
                .asString()
                .contains("mixes the treatments [t1, t2]");
    }

    @Test
    void allowsOneMillionthAndNoMore() {
        assertThat(COIL.check(INSTANCE, plan(FULL, FULL, new Level(110.0001, Map.of(0, 2))))
                        .valid())
                .isTrue();
        assertThat(COIL.check(INSTANCE, plan(FULL, FULL, new Level(110.0002, Map.of(0, 2))))
                        .valid())
                .isFalse();
        assertThat(COIL.check(INSTANCE, plan(FULL, FULL, new Level(Double.NaN, Map.of(0, 2))))
                        .valid())
                .isFalse();
    }

    @Test
    void theSimpleBoundChargesAreaAtItsCheapestRate() {
        // Order a pays and delivers its most; order b is late and delivers nothing.
        assertThat(COIL.simpleBound(INSTANCE)).isCloseTo(11500 * (0.3 - 0.7 + 7 * 0.0006), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0.3, 3", "12.375, 77.7, 1000", "3, 1, 5000000"})
    void roundingDoesNotChangeAFixedDemand(double width, double length, int copies) {
        Order order = Order.fixed("a", width, length, copies);
        assertThat(List.of(order.minItems(), order.maxItems())).containsOnly(copies);
    }

    private static void assertFault(Plan plan, String fault) {
        assertThat(COIL.check(INSTANCE.as(Variant.FF), plan).faults())
                .singleElement()
                .asString()
                .contains(fault);
    }

    private static Plan plan(Level... levels) {
        return new Plan(List.of(new Cut(0, List.of(levels))));
    }
}
