package org.cutlab.coil.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.cutlab.coil.Coil;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.core.InputException;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.table.FolderText;

class ReaderPropertiesTest {
    private static final Coil COIL = new Coil();
    private static final ReadOptions QUIET = ReadOptions.defaults().withWarnings(warning -> {});
    private static final List<String> PIECES = List.of(
            "=",
            "+",
            "-",
            "@",
            "'",
            "\"",
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            " ",
            "\u00a0",
            "\u2003",
            "\uFEFF",
            "#",
            "007",
            "1e5",
            "1,250",
            ".",
            "é",
            "\uD83D\uDE00",
            "id",
            "Total",
            "SUM(A1)",
            "{",
            "]",
            ":",
            "null",
            "99999999999",
            "2026-03-04");

    private Path folder;

    @BeforeProperty
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory("cutlab");
    }

    @AfterProperty
    void removeFolder() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }

    private static String text(Random random) {
        return random.ints(random.nextInt(4), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }

    private static double size(Random random) {
        return random.nextBoolean() ? random.nextInt(1000, 9999) / 1000.0 : 1 + 1000 * random.nextDouble();
    }

    private static Instance instance(Random random) {
        List<Order> orders = Stream.generate(() -> text(random))
                .filter(id -> !id.isBlank())
                .distinct()
                .limit(3)
                .map(id -> new Order(
                        id,
                        size(random),
                        size(random),
                        2000,
                        size(random),
                        1e5,
                        random.nextBoolean() ? OptionalDouble.of(size(random) - 5) : OptionalDouble.empty(),
                        text(random)))
                .toList();
        Stock stock = new Stock(orders.get(0).id(), size(random), size(random), -size(random), random.nextInt(3));
        return new Instance(
                text(random) + "n",
                orders,
                List.of(stock),
                random.nextBoolean() ? 8 : Instance.UNLIMITED,
                new Weights(size(random), 0, 1e-9, 0.72));
    }

    @Property(seed = "1", tries = 200)
    void tablesHoldAnInstanceExactly(@ForAll long seed) throws IOException {
        Instance instance = instance(new Random(seed));
        for (Map.Entry<String, String> file :
                FolderText.of(COIL.toJson(instance)).entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        Instance back = COIL.read(folder, QUIET);
        assertThat(back.orders()).isEqualTo(instance.orders());
        assertThat(back.stocks()).isEqualTo(instance.stocks());
        assertThat(Json.format(COIL.toJson(back))).isEqualTo(Json.format(COIL.toJson(instance)));
    }

    @Property(seed = "2", tries = 600)
    void aDamagedFileIsReadOrRefusedByName(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        ObjectNode json = COIL.toJson(instance(random));
        Map<String, String> files = new TreeMap<>(FolderText.of(json));
        files.putAll(Map.of(
                "x.json",
                Json.format(json),
                "x.txt",
                "2\n100\n40 2\n30 1\n",
                "x_items.csv",
                "ID,WIDTH,HEIGHT,COPIES\n0,4,5,3\n",
                "x_bins.csv",
                "ID,WIDTH,HEIGHT,COST\n0,9,9,81\n"));
        String victim = List.copyOf(files.keySet()).get(random.nextInt(files.size()));
        StringBuilder damaged = new StringBuilder(files.get(victim));
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            int at = random.nextInt(damaged.length() + 1);
            damaged.replace(at, at + random.nextInt(4), text(random));
        }
        files.put(victim, damaged.toString());
        files.keySet().removeIf(name -> name.startsWith("x") != victim.startsWith("x"));
        for (Map.Entry<String, String> file : files.entrySet()) {
            byte[] bytes = file.getValue().getBytes(StandardCharsets.UTF_8);
            if (file.getKey().equals(victim) && random.nextInt(4) == 0) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            Files.write(folder.resolve(file.getKey()), bytes);
        }
        try {
            Instance read =
                    COIL.read(victim.startsWith("x") ? folder.resolve(victim.replace("bins", "items")) : folder, QUIET);
            assertThat(InstanceJson.read(Json.parse(Json.format(COIL.toJson(read)), "again"), "again", "")
                            .stocks())
                    .isEqualTo(read.stocks());
        } catch (InputException e) {
            assertThat(e.getMessage()).startsWith(folder.toString()).doesNotContain("Exception");
        }
    }
}
