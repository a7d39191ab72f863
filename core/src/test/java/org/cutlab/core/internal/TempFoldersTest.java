package org.cutlab.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cutlab.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TempFoldersTest {
    @Test
    void foldersThatCannotHoldFilesArePassedOverOrNamed(@TempDir Path root) throws IOException {
        Path missing = root.resolve("missing");
        Path file = Files.createFile(root.resolve("file"));
        Path good = Files.createDirectory(root.resolve("good"));
        assertThat(TempFolders.choose(List.of(missing, file, good, root))).isEqualTo(good);
        assertThat(good).isEmptyDirectory();
        assertThatThrownBy(() -> TempFolders.choose(List.of(missing, file)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("missing: cannot hold temporary files: no such folder", "set TMPDIR");
    }
}
