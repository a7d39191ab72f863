package org.cutlab.core.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.cutlab.core.Solver;

/** A modelling language whose files can be solvers. Implementations are found with {@link ServiceLoader}. */
public interface ModelLanguage {
    /** It begins a file's first line where the user must know something before relying on the file. */
    String WARNING = "% warning: ";

    static Optional<String> warningIn(String content) {
        return content.startsWith(WARNING)
                ? content.lines().findFirst().map(line -> line.substring(WARNING.length()))
                : Optional.empty();
    }

    static List<ModelLanguage> all() {
        return ServiceLoader.load(ModelLanguage.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    /** In lower case, without the point. */
    String modelExtension();

    String dataExtension();

    /** The solver of this name that runs the model. */
    Solver<?, ?> solver(String name, Path model);

    /** The user's other files that the model needs, from the model's folder. */
    List<Path> includes(Path model);

    /** The data that a model gets for an instance; empty for a problem that has none. */
    Optional<String> data(Object instance);
}
