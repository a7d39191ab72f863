package org.cutlab.coil.internal.floor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutlab.coil.Coil;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.coil.internal.io.Leftovers;
import org.cutlab.io.internal.Numbers;
import org.cutlab.io.internal.table.CsvText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlittingFloorTest {
    private static final Coil COIL = new Coil();
    private static final SlittingFloor FLOOR = new SlittingFloor(Leftovers::of);

    /** Orders 10, 20 and 30 wide, with lengths from 2 to 9 and any area. */
    private static Instance instance(Stock... stocks) {
        return new Instance(
                "<b>",
                IntStream.rangeClosed(1, 3)
                        .mapToObj(i -> new Order("<o" + i, 10 * i, 2, 9, 0, 1e5, OptionalDouble.empty(), ""))
                        .toList(),
                List.of(stocks),
                Instance.UNLIMITED,
                Weights.DEFAULT);
    }

    private static Cut cut(int stock, int... orders) {
        return new Cut(
                stock,
                IntStream.of(orders).mapToObj(i -> new Level(9, Map.of(i, 1))).toList());
    }

    @ParameterizedTest
    @CsvSource({"3 3 3, 9", "4 4 4, 6 6", "7 7 2 3, 9 8 2", "8 7, 8 7"})
    void mergesEqualLevelsAsFarAsTheLengthsAllow(String lengths, String merged) {
        Plan plan = new Plan(List.of(new Cut(
                0,
                Stream.of(lengths.split(" "))
                        .map(length -> new Level(Double.parseDouble(length), Map.of(0, 2)))
                        .toList())));
        assertThat(FLOOR.arranged(instance(new Stock("s", 100, 50, 0, 1)), plan)
                        .cuts()
                        .get(0)
                        .levels())
                .extracting(level -> Numbers.plain(level.length()))
                .containsExactly(merged.split(" "));
    }

    @Test
    void chainsStocksByTheirSetups() {
        Instance instance = instance(new Stock("s", 100, 50, 0, 6));
        Plan plan = new Plan(List.of(cut(0, 0), cut(0, 2), cut(0, 1, 0), cut(0, 0), cut(0, 1, 2), cut(0, 1)));
        assertThat(Yield.of(instance, plan).knifeChanges()).isEqualTo(6);
        Plan arranged = FLOOR.arranged(instance, plan);
        assertThat(Yield.of(instance, arranged).knifeChanges())
                .as("three setups take two changes")
                .isEqualTo(2);
        assertThat(Batch.of(instance, arranged)).extracting(Batch::count).containsExactlyInAnyOrder(2, 1, 1, 1, 1);
    }

    /** Two stocks with one order each give what two copies of the mixed one do. */
    @ParameterizedTest
    @CsvSource({"3, 1", "2, 3"})
    void repeatsACutInPlaceOfOthersIfThereAreTheStocks(int count, int batches) {
        Instance instance = instance(new Stock("s", 100, 9, 0, count), new Stock("t", 100, 9, 0, 2));
        Plan plan = new Plan(List.of(
                new Cut(0, List.of(new Level(9, Map.of(0, 1, 1, 1)))),
                new Cut(1, List.of(new Level(9, Map.of(0, 2)))),
                new Cut(1, List.of(new Level(9, Map.of(1, 2))))));
        assertThat(Batch.of(instance, FLOOR.arranged(instance, plan))).hasSize(batches);
    }

    @Test
    void cutsNoStockBeforeOneThatArrivesEarlier() {
        Instance instance = instance(new Stock("late", 100, 50, 5, 1), new Stock("early", 100, 50, 0, 2));
        assertThat(FLOOR.arranged(instance, new Plan(List.of(cut(1, 0), cut(0, 0), cut(1, 1))))
                        .cuts())
                .extracting(Cut::stock)
                .containsExactly(1, 1, 0);
    }

    @Property(tries = 200, seed = "1")
    void arrangingKeepsEveryAreaAndTheObjective(@ForAll long seed) {
        Random random = new Random(seed);
        Instance instance = instance(new Stock("s", 100, 90, 0, 9), new Stock("r", 100, 90, 1, 9).withRewind(true));
        Plan plan = new Plan(Stream.generate(() -> new Cut(
                        random.nextInt(2),
                        Stream.generate(() -> new Level(
                                        2 + random.nextInt(701) / 100.0,
                                        Map.of(random.nextInt(3), 1 + random.nextInt(2))))
                                .limit(1 + random.nextInt(10))
                                .toList()))
                .limit(6)
                .toList());
        Plan arranged = FLOOR.arranged(instance, plan);
        assertThat(COIL.check(instance, arranged).faults()).isEmpty();
        assertThat(COIL.check(instance, arranged).objective())
                .isCloseTo(COIL.check(instance, plan).objective(), within(1e-8));
        IntStream.range(0, 3)
                .forEach(i -> assertThat(Delivery.of(instance, arranged).get(i).area())
                        .isCloseTo(Delivery.of(instance, plan).get(i).area(), within(1e-8)));
    }

    @Test
    void placesTheKnivesPastTrimAndKerfAndKeepsTextAsText() {
        Instance instance = instance(new Stock("=s", 100, 50, 0, 2)).withLosses(0.1, 4);
        Plan plan = new Plan(Collections.nCopies(2, new Cut(0, List.of(new Level(9, Map.of(0, 2, 2, 1))))));
        assertThat(FLOOR.setupSheet(instance, plan).orElseThrow())
                .extracting(row -> row.get("count") + ": " + row.get("leftKnife") + " " + row.get("rightKnife"))
                .containsExactly("2: 4.0 34.0", "2: 34.1 44.1", "2: 44.2 54.2");
        assertThat(FLOOR.setupPage(instance, plan).orElseThrow())
                .contains("34.1–44.1", "Stock =s, cut 2 times")
                .doesNotContain("<o1", ": <b>");
    }

    @Test
    void leavesUncutCopiesAndRewoundLengthsAtTheirShareOfThePrice() {
        Instance instance = instance(
                        new Stock("r", 100, 36, 2, 3).withRewind(true).withPrice(80), new Stock("s", 100, 50, 0, 1))
                .withDayZero(LocalDate.of(2026, 3, 1));
        Plan plan = new Plan(List.of(cut(0, 0), cut(0, 1), cut(1, 0)));
        assertThat(CsvText.of(FLOOR.stockLeft(instance, plan).orElseThrow())).isEqualTo("""
                id,width,length,available,price,rewind,count
                r,100,36,2026-03-03,80,true,1
                r-rest,100,27,2026-03-03,60,true,2
                """);
        assertThat(Yield.of(instance, plan).percent()).isCloseTo(100.0 * 360 / (900 + 900 + 5000), within(1e-9));
    }
}
