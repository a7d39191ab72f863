package org.cutlab.coil.internal.books;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.coil.Coil;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Stock;
import org.cutlab.coil.internal.Checker;
import org.cutlab.coil.internal.generators.ThesisGenerator;
import org.cutlab.core.Generator;
import org.cutlab.core.InputException;
import org.cutlab.core.Parameters;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BookGeneratorTest {
    private static final Coil COIL = new Coil();
    private static final Path SUITE = Path.of("suites/books");

    private static Instance generate(int size, int number, long seed, String parameters) {
        Generator<Instance> generator = COIL.generator();
        return generator.generate(size, number, seed, Parameters.parse(generator.parameters(), parameters));
    }

    private static String text(Instance instance) {
        return Json.format(COIL.toJson(instance));
    }

    private static Book shipped(Shape shape) {
        return BookGenerator.draw(shape, 0, 1, 1);
    }

    private static IntStream itemsOnALevel(Shape shape) {
        return shipped(shape).witness().cuts().stream()
                .mapToInt(cut -> cut.levels().get(0).items().values().stream()
                        .mapToInt(count -> count)
                        .sum());
    }

    @Test
    void seedOneGivesTheShippedSuite() throws IOException {
        List<Instance> books = IntStream.rangeClosed(1, Shape.values().length)
                .mapToObj(number -> generate(0, number, 1, "family=books"))
                .toList();
        try (Stream<Path> files = Files.list(SUITE)) {
            assertThat(files)
                    .containsExactlyInAnyOrderElementsOf(books.stream()
                            .map(book -> SUITE.resolve(book.name() + ".json"))
                            .toList());
        }
        books.forEach(book -> assertThat(SUITE.resolve(book.name() + ".json")).hasContent(text(book)));
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void theWitnessOfAShippedBookPassesTheChecker(Shape shape) {
        Instance read = COIL.read(SUITE.resolve(shape.label() + "-01.json"), ReadOptions.defaults());
        assertThat(Checker.check(read, shipped(shape).witness()).faults()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void everyDrawHasItsSizeAndAPlanThatNeedsNoAllowance(Shape shape) {
        for (int size : new int[] {1, 2, 5, 13}) {
            Book book = BookGenerator.draw(shape, size, 2, 100L + size);
            assertThat(book.instance().orders()).hasSize(size);
            assertThat(Checker.holdsWithin(book.instance(), book.witness(), 1e-15))
                    .as(book.instance().name())
                    .isTrue();
        }
    }

    @Test
    void theShapesAreWhatTheirNamesSay() {
        assertThat(itemsOnALevel(Shape.WIDE)).allMatch(items -> items >= 2 && items <= 4);
        assertThat(itemsOnALevel(Shape.NARROW)).allMatch(items -> items >= 24);
        assertThat(itemsOnALevel(Shape.FEW_KNIVES).max())
                .hasValue(shipped(Shape.FEW_KNIVES).instance().maxPartitions());
        assertThat(shipped(Shape.MONTH).instance().orders())
                .hasSize(400)
                .allMatch(order -> order.due().isPresent());
        assertThat(shipped(Shape.EXACT_PIECES).instance().orders())
                .allMatch(order -> order.minLength() == order.maxLength() && order.minArea() == order.maxArea());
        assertThat(shipped(Shape.ANY_MATERIAL).instance().orders())
                .extracting(Order::material)
                .contains("", "M1", "M4");
        assertThat(shipped(Shape.REWOUND).instance().stocks()).allMatch(Stock::rewind);

        List<Stock> odd = shipped(Shape.OFFCUTS).instance().stocks();
        assertThat(odd.stream().map(Stock::width).distinct()).hasSizeGreaterThan(15);
        assertThat(odd).extracting(stock -> stock.price().orElseThrow() == 0).contains(true, false);

        Book counted = shipped(Shape.COUNT_COILS);
        assertThat(Checker.check(counted.instance(), counted.witness()).parts())
                .containsEntry("stock cost", (double) counted.witness().cuts().size())
                .containsEntry("shortfall cost", 0.0);
    }

    @Test
    void aBookIsTheSameAloneAndInTurnAndDiffersByNumberAndSeed() {
        Instance second = generate(0, 2, 7, "family=books,shape=plain");
        assertThat(second.name()).isEqualTo("plain-02-seed7");
        assertThat(text(generate(0, Shape.values().length + 1, 7, "family=books")))
                .isEqualTo(text(second));
        assertThat(generate(0, 1, 7, "family=books,shape=plain").orders()).isNotEqualTo(second.orders());
        assertThat(generate(0, 2, 8, "family=books,shape=plain").orders()).isNotEqualTo(second.orders());
        assertThat(generate(12, 2, 1, "family=books,shape=plain").name()).isEqualTo("plain-n12-02");
    }

    @Test
    void theDefaultFamilyIsTheThesis() {
        ThesisGenerator thesis = new ThesisGenerator();
        assertThat(text(generate(8, 3, 5, "maxPartitions=6")))
                .isEqualTo(text(thesis.generate(8, 3, 5, Parameters.parse(thesis.parameters(), "maxPartitions=6"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            8    ~ shape=wide                   ~ parameter shape needs family=books
            8    ~ family=books,maxPartitions=8 ~ parameter maxPartitions needs family=thesis
            8    ~ family=books,shape=round     ~ parameter shape must be each|plain|
            1001 ~ family=books                 ~ the size must be from 1 to 1000
            """)
    void refusesWhatItCannotDraw(int size, String parameters, String cause) {
        assertThatThrownBy(() -> generate(size, 1, 1, parameters))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
