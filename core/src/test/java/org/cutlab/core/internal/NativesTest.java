package org.cutlab.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cutlab.core.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativesTest {
    private static final String TEMP = "java.io.tmpdir";

    @Test
    void aFailureToLoadIsFoundBehindAClassInitialiser() {
        assertThat(Natives.whyNotLoaded(new ExceptionInInitializerError(new RunFailure(Status.ERROR, "set TMPDIR"))))
                .contains("set TMPDIR");
        assertThat(Natives.whyNotLoaded(new ExceptionInInitializerError(new ArithmeticException())))
                .isEmpty();
    }

    @Test
    void aLinkErrorIsPutDownToTheTemporaryFolderOnlyIfThatHasAFault(@TempDir Path folder) {
        String before = System.setProperty(TEMP, folder.toString());
        try {
            assertThat(Natives.whyNotLoaded(new UnsatisfiedLinkError())).isEmpty();
            System.setProperty(TEMP, folder.resolve("gone").toString());
            assertThat(Natives.whyNotLoaded(new UnsatisfiedLinkError()).orElseThrow())
                    .contains("gone (no such folder)", "set TMPDIR");
        } finally {
            System.setProperty(TEMP, before);
        }
    }
}
