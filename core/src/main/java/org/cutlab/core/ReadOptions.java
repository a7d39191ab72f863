package org.cutlab.core;

import java.util.function.Consumer;

/** Settings for reading an instance, and where warnings go. */
public final class ReadOptions {
    private final Consumer<String> warnings;

    private ReadOptions(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Warnings go to standard error. */
    public static ReadOptions defaults() {
        return new ReadOptions(warning -> System.err.println("warning: " + warning));
    }

    public ReadOptions withWarnings(Consumer<String> receiver) {
        return new ReadOptions(receiver);
    }

    public void warn(String message) {
        warnings.accept(message);
    }
}
