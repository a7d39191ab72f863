package org.cutlab.experiments.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cutlab.core.InputException;
import org.cutlab.core.internal.TempFolders;
import org.cutlab.io.internal.Trees;

/** Writes a command's files one by one, so that one that fails does not take the later ones with it. */
final class Writes {
    private final PrintWriter err;
    private int exit = Exit.DONE;

    Writes(PrintWriter err) {
        this.err = err;
    }

    /** Reports a failure, and returns whether there was none. */
    boolean attempt(Path file, Runnable writing) {
        try {
            writing.run();
            return true;
        } catch (InputException e) {
            String message = String.valueOf(e.getMessage());
            err.println("error: " + (message.startsWith(file.toString()) ? "" : file + ": not written: ") + message);
            exit = exit == Exit.DONE ? Exit.BAD_INPUT : exit;
        } catch (RuntimeException | Error e) {
            err.println("error: " + file + ": not written");
            Crash.report(e, err);
            exit = Exit.FAILED;
        }
        return false;
    }

    /** {@link Exit#DONE} unless a file has failed. */
    int exit() {
        return exit;
    }

    /** Says where the result is: in one of the files that hold it, or else in a temporary folder, or else in the message itself. */
    void keep(String result, List<Path> written) {
        err.println(written.stream()
                .filter(Files::isRegularFile)
                .findFirst()
                .or(() -> TempFolders.candidates().stream()
                        .flatMap(folder -> save(result, folder).stream())
                        .findFirst())
                .map(file -> "The result is kept in " + file + "; 'cutlab draw' makes the other files from it.")
                .orElse("No folder takes the result, so it follows here.\n" + result));
    }

    private static Optional<Path> save(String result, Path folder) {
        try {
            Path file = Files.createTempFile(folder, "cutlab-result-", ".json");
            try {
                return Optional.of(Files.writeString(file, result));
            } catch (IOException e) {
                Trees.delete(file);
                throw e;
            }
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
