package org.cutlab.experiments.internal.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.cutlab.core.InputException;
import org.cutlab.core.Problem;
import org.cutlab.core.Registry;
import org.cutlab.core.Solver;
import org.cutlab.io.internal.TextFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --plugin} option, as a mixin. */
final class PluginOption {
    @Option(
            names = "--plugin",
            paramLabel = "JAR",
            description = "A jar with more solvers or problems, or a library that they need. May be repeated.")
    private List<Path> jars = new ArrayList<>();

    private @Nullable Registry registry;

    /**
     * The jars, as absolute paths.
     *
     * @throws InputException if one is missing or is no jar
     */
    List<Path> jars() {
        jars.forEach(PluginOption::providesSomething);
        return jars.stream().map(Path::toAbsolutePath).distinct().toList();
    }

    /** What CutLab and the jars provide. The jars become this thread's context class loader, which solvers inherit. */
    Registry registry() {
        if (registry == null) {
            if (!jars.isEmpty()) {
                Thread.currentThread().setContextClassLoader(loader());
            }
            registry = Registry.load();
        }
        return registry;
    }

    private ClassLoader loader() {
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars()) {
            try {
                urls.add(jar.toUri().toURL());
            } catch (IOException e) {
                throw new InputException(jar + ": " + TextFiles.cause(e), e);
            }
        }
        if (jars.stream().noneMatch(PluginOption::providesSomething)) {
            throw new InputException(
                    jars.get(0) + ": lists no solver; name its class in META-INF/services/" + Solver.class.getName());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), PluginOption.class.getClassLoader());
    }

    private static boolean providesSomething(Path jar) {
        if (!Files.exists(jar)) {
            throw new InputException(jar + ": no such file");
        }
        try (JarFile file = new JarFile(jar.toFile())) {
            return Stream.of(Solver.class.getName(), Problem.class.getName())
                    .anyMatch(service -> file.getEntry("META-INF/services/" + service) != null);
        } catch (IOException e) {
            throw new InputException(jar + ": not a jar file", e);
        }
    }
}
