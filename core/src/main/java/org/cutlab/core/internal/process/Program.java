package org.cutlab.core.internal.process;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cutlab.core.Budget;
import org.cutlab.core.Listener;
import org.cutlab.core.Status;
import org.cutlab.core.internal.Memory;
import org.cutlab.core.internal.RunFailure;
import org.jspecify.annotations.Nullable;

/** Runs outside programs for a solver, within its budget, and gives them a temporary folder. */
public final class Program implements AutoCloseable {
    /** From TERM to KILL. It is less than the time that {@link org.cutlab.core.Run} waits for a solver. */
    private static final long GRACE_MILLIS = 1000;

    private static final long FLOOD_CHARACTERS = 16 << 20;

    private final String name;
    private final Budget budget;
    private final Listener<?> listener;
    private final Scratch scratch = Scratch.create();
    private final Map<String, String> environment = new HashMap<>();
    private final AtomicLong logged = new AtomicLong();
    private volatile String lastError = "";
    private volatile @Nullable Throwable thrown;

    /** The name stands for the program in messages. */
    public Program(String name, Budget budget, Listener<?> listener) {
        this.name = name;
        this.budget = budget;
        this.listener = listener;
        environment.put("TMPDIR", folder().toString());
        // Python would otherwise hold its lines back until it ends, and lose them at TERM.
        environment.put("PYTHONUNBUFFERED", "1");
    }

    /** The file that a command's first word stands for: on the PATH, or else from the folder. */
    public static Optional<Path> find(String word, Path folder) {
        boolean bare = !word.contains("/") && !word.contains(File.separator);
        Stream<String> path = bare
                ? Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                : Stream.empty();
        return Stream.concat(path.filter(entry -> !entry.isEmpty()).map(File::new), Stream.of(folder.toFile()))
                .map(place -> new File(word).isAbsolute() ? new File(word) : new File(place, word))
                .flatMap(file -> Stream.of(file, new File(file + ".exe")))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst()
                .map(file -> file.toPath().toAbsolutePath());
    }

    public Path folder() {
        return scratch.root();
    }

    public void setVariable(String variable, String value) {
        environment.put(variable, value);
    }

    /** Adds a line to the run's log, unless the program has flooded it. */
    public void log(String line) {
        long before = logged.getAndAdd(line.length() + 1L);
        if (before < FLOOD_CHARACTERS) {
            listener.log(line);
        }
        if (before < FLOOD_CHARACTERS && before + line.length() + 1 >= FLOOD_CHARACTERS) {
            listener.caveat(name + " printed over " + (FLOOD_CHARACTERS >> 20)
                    + " MB that were no reports; its log ends there");
        }
    }

    public boolean hasFlooded() {
        return logged.get() >= FLOOD_CHARACTERS;
    }

    /**
     * Runs a command until it ends, the budget is over or the receiver throws, and leaves no process.
     *
     * @param receiver gets each line of standard output, on another thread; standard error goes to the log
     * @return whether it ended by itself
     * @throws RunFailure if it is missing, fails or ignores TERM
     */
    public boolean run(List<String> command, Path workingFolder, Consumer<String> receiver) {
        budget.stopIfOver();
        Family family = start(command, workingFolder);
        Process process = family.leader();
        List<Thread> readers = List.of(
                Threads.start("cutlab-output", () -> read(process.getInputStream(), receiver)),
                Threads.start("cutlab-errors", () -> read(process.getErrorStream(), this::logError)));
        boolean ended;
        boolean obeyed = true;
        try {
            try {
                ended = await(family);
                if (!ended) {
                    family.terminate();
                    obeyed = process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS);
                }
            } finally {
                family.kill();
                Memory.programEnded(family);
            }
            for (Thread reader : readers) {
                reader.join();
            }
        } catch (InterruptedException e) {
            throw Threads.interrupted(e);
        }
        rethrow();
        if (!obeyed) {
            throw new RunFailure(Status.KILLED, name + " did not stop on TERM, and was killed");
        }
        if (ended && process.exitValue() != 0) {
            throw crash(process.exitValue());
        }
        return ended;
    }

    private Family start(List<String> command, Path workingFolder) {
        List<String> resolved = new ArrayList<>(command);
        resolved.set(
                0,
                find(command.get(0), workingFolder)
                        .orElseThrow(() -> new RunFailure(
                                Status.ERROR,
                                name + " cannot start: " + command.get(0)
                                        + " is neither on the PATH nor an executable file"))
                        .toString());
        ProcessBuilder builder = new ProcessBuilder(resolved).directory(workingFolder.toFile());
        builder.environment().putAll(environment);
        try {
            Family family = new Family(builder, scratch);
            family.leader().getOutputStream().close();
            return family;
        } catch (IOException e) {
            throw new RunFailure(Status.ERROR, name + " cannot start: " + e.getMessage());
        }
    }

    private boolean await(Family family) throws InterruptedException {
        while (!family.leader()
                .waitFor(
                        Math.min(
                                ProcessMemory.pollMillis(), 1 + (long) (1000 * Math.min(1, budget.remainingSeconds()))),
                        TimeUnit.MILLISECONDS)) {
            if (budget.isOver() || thrown != null) {
                return false;
            }
            Memory.programHolds(family, family.residentMb());
        }
        return true;
    }

    private void read(InputStream output, Consumer<String> receiver) {
        try {
            Lines.read(output, receiver);
        } catch (RuntimeException | Error e) {
            thrown = e;
        }
    }

    private void logError(String line) {
        lastError = line.isBlank() ? lastError : line.strip();
        log(line);
    }

    private void rethrow() {
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
    }

    private RunFailure crash(int code) {
        String how =
                code > 128 && code < 160 ? " was ended by signal " + (code - 128) : " ended with exit code " + code;
        return new RunFailure(Status.ERROR, name + how + (lastError.isEmpty() ? "" : ": " + lastError));
    }

    @Override
    public void close() {
        scratch.close();
    }
}
