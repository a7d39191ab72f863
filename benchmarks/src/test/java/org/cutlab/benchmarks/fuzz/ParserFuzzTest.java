package org.cutlab.benchmarks.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.cutlab.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParserFuzzTest {
    @Test
    void everyInputGivesAResultOrAClearError(@TempDir Path folder) throws IOException {
        assertThat(new ParserFuzz(Path.of(".."), folder).run(3000, 1)).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aCrashAndAnErrorWithoutItsPlaceAreFaults() {
        assertThat(ParserFuzz.fault("x.csv", () -> {
                    throw new IllegalStateException("x.csv");
                }))
                .isPresent();
        assertThat(ParserFuzz.fault("x.csv", () -> {
                    throw new InputException("bad");
                }))
                .isPresent();
        assertThat(ParserFuzz.fault("x.csv", () -> {
                    throw new InputException("x.csv: bad");
                }))
                .isEmpty();
    }
}
