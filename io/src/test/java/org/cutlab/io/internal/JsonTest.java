package org.cutlab.io.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.cutlab.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"{\"a\": 1,}", "{\"a\": NaN}", "{// note\n}", "{\"a\": 1, \"a\": 2}", "{} {}", "{\"a\": [1"})
    void namesThePlaceAndSparesTheUserTheParsersSettings(String text) {
        assertThatThrownBy(() -> Json.parseInstance(text, "x.json"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("x.json, line 1, column ")
                .hasMessageNotContainingAny("Feature", "fasterxml", "Source");
    }

    @Test
    void refusesWhatIsPastALimit() {
        String deep = "{\"a\":" + "[".repeat(100_000);
        assertThatThrownBy(() -> Json.parseInstance(deep, "x")).hasMessageContaining("32 levels of nesting");
        assertThatThrownBy(() -> Json.parse(deep, "x"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("nesting");
        assertThatThrownBy(() -> Json.parseInstance("{\"a\":[" + "0,".repeat(100_001), "x"))
                .hasMessageContaining("100000 entries");
        assertThatThrownBy(() -> Json.parseInstance("{\"a\":\"" + "x".repeat(10_001) + "\"}", "x"))
                .hasMessageContaining("10000 characters");
        assertThatThrownBy(() -> Json.parseInstance("{\"a\":[" + ("[" + "0,".repeat(99) + "0],").repeat(40_000), "x"))
                .hasMessageContaining("4000000 keys");
    }

    @Test
    void refusesALargeFileUnread() throws IOException {
        Path file = folder.resolve("large.json");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength((32 << 20) + 1);
        }
        assertThatThrownBy(() -> Json.problem(file)).hasMessageContaining("large.json: larger than the limit of 32 MB");
    }

    @Test
    void findsTheProblemOfTheOutermostObjectOnly() {
        Path file = folder.resolve("x.json");
        TextFiles.write(
                file, "{\"parts\": [{\"problem\": \"no\"}], \"problem\": \"yes\"}".getBytes(StandardCharsets.UTF_16));
        assertThat(Json.problem(file)).contains("yes");
    }
}
