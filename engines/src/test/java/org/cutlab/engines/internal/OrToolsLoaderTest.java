package org.cutlab.engines.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.cutlab.core.internal.RunFailure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OrToolsLoaderTest {
    @Test
    void withoutAFolderThatServesTheMessageNamesThoseTriedAndTheRemedy(@TempDir Path folder) {
        assertThatThrownBy(() -> OrToolsLoader.loadFromAny(List.of(folder.resolve("gone"))))
                .isInstanceOf(RunFailure.class)
                .hasMessageContainingAll("set TMPDIR", "gone (no such folder)");
    }
}
