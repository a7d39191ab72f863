package org.cutlab.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.cutlab.core.Solver;
import org.cutlab.io.internal.TextFiles;

/** What a command line did. */
record Invocation(int exit, String out, String err) {
    /** Files as release 0.1.0 stored them. They must never be edited. */
    static final Path STORED = Path.of("src/test/stored/0.1.0");

    static final Path EXAMPLE = STORED.resolve("example.json");
    static final Path RESULT = STORED.resolve("result.json");

    static Invocation of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        try {
            int exit = Main.run(
                    new PrintWriter(out, true),
                    new PrintWriter(err, true),
                    Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
            return new Invocation(exit, out.toString().replaceAll(" +", " "), err.toString());
        } finally {
            Thread.currentThread().setContextClassLoader(loader);
        }
    }

    /** A jar that provides {@link Replay}. */
    static Path plugin(Path folder) throws IOException {
        Path jar = folder.resolve("my plugin.jar");
        try (JarOutputStream content = new JarOutputStream(Files.newOutputStream(jar))) {
            content.putNextEntry(new JarEntry("META-INF/services/" + Solver.class.getName()));
            content.write(Replay.class.getName().getBytes(StandardCharsets.UTF_8));
        }
        return jar;
    }

    static Path edited(Path file, Path folder, String from, String to) {
        assertThat(TextFiles.read(file)).contains(from);
        Path copy = folder.resolve("edited-" + file.getFileName());
        TextFiles.write(copy, TextFiles.read(file).replace(from, to));
        return copy;
    }

    void assertRefused(String... causes) {
        assertThat(err).contains(causes).doesNotContain("\tat ");
        assertThat(exit).isEqualTo(2);
        assertThat(out).isEmpty();
    }
}
