package org.cutlab.experiments.internal.plugins;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.core.InputException;
import org.cutlab.core.Problem;
import org.cutlab.core.Registry;
import org.cutlab.core.Solver;
import org.cutlab.core.SolverSpec;
import org.cutlab.io.internal.Hashes;
import org.cutlab.io.internal.TextFiles;

/**
 * Says which plugin jars a solver's results depend on: its own, its problem's, and those that provide neither a solver
 * nor a problem and so must be libraries. Adding another formulation's jar thus repeats no run. An outside solver depends on its own files.
 */
public final class PluginHashes {
    private final Map<Path, String> hashes = new HashMap<>();
    private final Set<Path> libraries;
    private final List<OutsidePlugin> outside;

    public PluginHashes(Plugins plugins) {
        Registry registry = plugins.registry();
        outside = plugins.outside();
        plugins.jars().forEach(jar -> hashes.put(real(jar), Hashes.of(jar)));
        libraries = new HashSet<>(hashes.keySet());
        for (Problem<?, ?> problem : registry.problems()) {
            jarOf(problem).ifPresent(libraries::remove);
            registry.solvers(problem).forEach(solver -> jarOf(solver).ifPresent(libraries::remove));
        }
    }

    /** Empty if the solver comes with CutLab, and so does any that it runs. */
    public String of(Problem<?, ?> problem, SolverSpec<?, ?> spec) {
        String own = of(problem, spec.solver());
        String inner = spec.parameters().inner().map(next -> of(problem, next)).orElse("");
        return inner.isEmpty() ? own : Hashes.of(own + inner);
    }

    private String of(Problem<?, ?> problem, Solver<?, ?> solver) {
        String jars = ofJars(problem, solver);
        return outside.stream()
                .filter(plugin -> plugin.solver().equals(solver))
                .findFirst()
                .map(plugin -> Hashes.of(plugin.hash() + jars))
                .orElse(jars);
    }

    private String ofJars(Problem<?, ?> problem, Solver<?, ?> solver) {
        List<Path> own =
                Stream.concat(jarOf(problem).stream(), jarOf(solver).stream()).toList();
        if (own.isEmpty()) {
            return "";
        }
        return Hashes.of(Stream.concat(own.stream(), libraries.stream())
                .map(hashes::get)
                .distinct()
                .sorted()
                .collect(Collectors.joining()));
    }

    private Optional<Path> jarOf(Object provider) {
        CodeSource source = provider.getClass().getProtectionDomain().getCodeSource();
        try {
            return source == null
                    ? Optional.empty()
                    : Optional.of(real(Path.of(source.getLocation().toURI()))).filter(hashes::containsKey);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            throw new InputException(file + ": " + TextFiles.cause(e), e);
        }
    }
}
