package org.cutlab.experiments.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cutlab.core.InputException;
import org.cutlab.core.internal.TempFolders;
import org.cutlab.experiments.internal.tables.PlainText;
import org.cutlab.io.internal.Svg;
import org.cutlab.io.internal.TextFiles;

/** Tells the user of a fault of the program in one line, and keeps its stack trace in a file. */
final class Crash {
    private static final int LONGEST_CAUSE = 200;

    private Crash() {}

    static void report(Throwable crash, PrintWriter err) {
        StringWriter trace = new StringWriter();
        crash.printStackTrace(new PrintWriter(trace));
        String cause = PlainText.printable(
                Svg.shorten(crash.toString().lines().findFirst().orElse(""), LONGEST_CAUSE));
        try {
            Path file = Files.writeString(
                    Files.createTempFile(TempFolders.choose(), "cutlab-crash-", ".txt"), trace.toString());
            err.println("error: crashed with " + cause + "; the trace is saved in " + file);
        } catch (IOException e) {
            err.println("error: crashed with " + cause + "; the trace cannot be saved: " + TextFiles.cause(e));
        } catch (InputException e) {
            err.println("error: crashed with " + cause + "; the trace cannot be saved: " + e.getMessage());
        }
    }
}
