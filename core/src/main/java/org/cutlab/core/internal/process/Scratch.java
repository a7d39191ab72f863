package org.cutlab.core.internal.process;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cutlab.core.InputException;
import org.cutlab.core.internal.TempFolders;
import org.cutlab.io.internal.Hashes;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.Trees;

/**
 * A temporary folder and a set of processes, none of which outlives this JVM. A shell holds a pipe from it, and cleans up
 * when the pipe closes, even after kill -9. Should the shell die too, the next runner on this machine removes the folder.
 */
public final class Scratch implements AutoCloseable {
    private static final String JANITOR = """
            trap '' HUP INT TERM
            pids=
            while read -r line; do pids=$line; done
            for pid in $pids; do kill -9 -$pid; kill -9 $pid; done
            [ -z "$pids" ] || sleep 1
            rm -rf -- "$1"
            """;
    private static final String LOCK = "lock";

    private final Path root;
    private final FileChannel lock;
    private final Optional<Process> janitor;
    private final Set<ProcessHandle> processes = new HashSet<>();

    private Scratch(Path root) throws IOException {
        this.root = root;
        this.janitor = startJanitor(root);
        Path unnamed = root.resolve(LOCK + ".new");
        this.lock = FileChannel.open(unnamed, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            lock.lock();
            Files.move(unnamed, root.resolve(LOCK));
        } catch (IOException e) {
            // Without the lock's file, no other runner takes the folder for abandoned.
        }
    }

    public static Scratch create() {
        Path parent = TempFolders.choose();
        String machine = "cutlab-" + Hashes.of(Host.name()).substring(0, 8) + "-";
        String own = machine + ProcessHandle.current().pid() + "-";
        for (Path other : Trees.list(parent)) {
            String name = String.valueOf(other.getFileName());
            if (name.startsWith(machine) && !name.startsWith(own) && isAbandoned(other)) {
                remove(other);
            }
        }
        try {
            return new Scratch(Files.createTempDirectory(parent, own));
        } catch (IOException e) {
            throw new InputException(
                    parent + ": cannot hold temporary files: " + TextFiles.cause(e) + "; " + TempFolders.REMEDY, e);
        }
    }

    /** The lock's file goes last, so that a removal that is cut short is taken up again. */
    private static void remove(Path folder) {
        Trees.list(folder).stream().filter(entry -> !entry.endsWith(LOCK)).forEach(Trees::delete);
        Trees.delete(folder);
    }

    private static boolean isAbandoned(Path folder) {
        try (FileChannel channel = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE);
                FileLock free = channel.tryLock()) {
            return free != null && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS);
        } catch (IOException e) {
            return false;
        }
    }

    private static Optional<Process> startJanitor(Path root) {
        try {
            return Optional.of(ProcessGroups.leading(
                            new ProcessBuilder("/bin/sh", "-c", JANITOR, "cutlab-janitor", root.toString()))
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start());
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    public Path root() {
        return root;
    }

    /** Has these processes killed if this JVM dies, and forgets those that have ended. */
    synchronized void watch(Collection<ProcessHandle> more) {
        boolean changed = processes.addAll(more);
        changed |= processes.removeIf(process -> !process.isAlive());
        if (changed && janitor.isPresent()) {
            String line = processes.stream()
                    .map(process -> Long.toString(process.pid()))
                    .collect(Collectors.joining(" ", "", "\n"));
            try {
                OutputStream pipe = janitor.get().getOutputStream();
                pipe.write(line.getBytes(StandardCharsets.US_ASCII));
                pipe.flush();
            } catch (IOException e) {
                // The janitor is gone; each worker still ends by itself with the runner.
            }
        }
    }

    public synchronized void killAll() {
        processes.forEach(ProcessGroups::kill);
    }

    @Override
    public void close() {
        killAll();
        try {
            lock.close();
        } catch (IOException e) {
            // It goes with the process.
        }
        remove(root);
        janitor.ifPresent(process -> process.destroyForcibly().onExit().join());
    }
}
