package org.cutlab.engines.internal;

import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import org.cutlab.engines.Engine;

/** The plug-ins on the class path, looked up once. */
final class EnginePlugins {
    private static final Map<Engine, EnginePlugin> ALL =
            ServiceLoader.load(EnginePlugin.class, EnginePlugin.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .collect(Collectors.toUnmodifiableMap(EnginePlugin::engine, plugin -> plugin));

    private EnginePlugins() {}

    static EnginePlugin of(Engine engine) {
        return Objects.requireNonNull(
                ALL.get(engine),
                () -> engine.title() + " is not listed in META-INF/services/" + EnginePlugin.class.getName());
    }
}
