package org.cutlab.experiments.harness;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a fresh {@link Lab}. */
abstract class LabTest {
    Lab lab;

    @BeforeEach
    void openLab(@TempDir Path root) throws IOException {
        lab = new Lab(root);
    }

    @AfterEach
    void closeLab() {
        lab.close();
    }
}
