package org.cutlab.experiments.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutlab.core.Registry;
import org.cutlab.core.Status;
import org.cutlab.experiments.internal.exhibits.Exhibit;
import org.cutlab.experiments.internal.store.BestKnown;
import org.cutlab.experiments.internal.store.Folder;
import org.cutlab.experiments.internal.store.InstanceRef;
import org.cutlab.experiments.internal.study.Section;
import org.cutlab.experiments.internal.study.Study;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.TextFiles;
import org.junit.jupiter.api.Test;

/** Costs are objectives plus 100. The thesis's methods have a plan of 80 and a bound of 20, and colgen has 60 and 50. */
class ExhibitsTest extends LabTest {
    private static final String SEQUENTIAL = "sequential:levels=mip,stocks=simple";

    private Section runs(String folder, int variables) throws IOException {
        Folder target = new Folder(lab.root.resolve(folder));
        Stored stored = new Stored(target.root(), 10);
        InstanceRef instance = stored.instance("generated", "p", 4, 50);
        Path record = stored.run(instance, "mip-as", 1, Status.UNKNOWN, 20);
        TextFiles.write(record, Json.format(Json.read(record).put("variables", variables)));
        stored.run(instance, "sequential:levels=cp", 1, Status.FEASIBLE, 10, 2, 90);
        stored.run(instance, SEQUENTIAL, 1, Status.FEASIBLE, 10, 1, 80);
        stored.run(instance, "colgen", 1, Status.FEASIBLE, 50, 1, 60);
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {lab.plugin.toUri().toURL()})) {
            return Study.load(Map.of(target, target.manifest()), Registry.load(loader), new BestKnown(Optional.empty()))
                    .sections()
                    .get(0);
        }
    }

    private static Map<String, String> make(String name, Section... runs) {
        Map<String, String> texts = new HashMap<>();
        Exhibit.all().stream()
                .filter(exhibit -> exhibit.name().equals(name))
                .findFirst()
                .orElseThrow()
                .maker()
                .apply(List.of(runs))
                .forEach((ending, content) -> texts.put(ending, new String(content, StandardCharsets.UTF_8)));
        return texts;
    }

    @Test
    void theGapIsSplitBetweenBoundAndPlan() throws IOException {
        Map<String, String> files = make("table-B.2", runs("ff", 1));
        assertThat(files.get("-sources.csv")).startsWith("part,");
        assertThat(files.get("-sources.csv").lines())
                .containsSubsequence("whole gap,75", "weak bound,37.5", "weak plan,25", "still open,12.5");
        assertThat(files.get(".csv").lines()).contains("mip-as,80", "colgen,20");
    }

    @Test
    void configurationsAreRankedByGap() throws IOException {
        assertThat(make("table-4.2", runs("ff", 1)).get(".csv").lines().skip(1))
                .containsExactly('"' + SEQUENTIAL + "\",60,1", "sequential:levels=cp,80,1");
    }

    @Test
    void treatmentsAddTheDifferenceInSize() throws IOException {
        assertThat(make("table-5.3", runs("ff", 100), runs("ffm", 130))
                        .get("-variables.csv")
                        .lines()
                        .skip(1))
                .containsExactly("mip-as,30");
    }

    @Test
    void aFigureShowsOnlyItsMethods() throws IOException {
        assertThat(make("figure-4.10", runs("ff", 1)).get(".svg"))
                .contains("stocks=simple")
                .doesNotContain("colgen", "levels=cp");
    }

    /** A stall limit would end an hour's run within a minute, with a much worse plan. */
    @Test
    void theFullProtocolRunsTheSequentialHeuristicAsPublished() throws IOException {
        for (String variant : List.of("ff", "ffm", "ffms")) {
            assertThat(Files.readAllLines(Path.of("suites", "thesis-full", variant + ".yaml")))
                    .filteredOn(line -> line.contains("sequential:"))
                    .isNotEmpty()
                    .allMatch(line -> line.contains("greedy=false,gap=0,stall=0"));
        }
    }

    @Test
    void theFullProtocolStatesItsHoursFirst() {
        Lab.Output output = Lab.cutlab("reproduce", "C.1", "--full", "--dry-run", "--out", lab.out.toString());
        assertThat(output.out()).startsWith("At most " + 54 * 14 + ".00 CPU hours");
        assertThat(lab.out).doesNotExist();
        assertThat(Lab.cutlab("reproduce", "table-B2").err()).contains("table-B.2");
    }
}
