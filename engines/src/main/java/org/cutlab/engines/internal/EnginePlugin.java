package org.cutlab.engines.internal;

import java.util.Map;
import java.util.Set;
import org.cutlab.engines.Engine;
import org.cutlab.engines.EngineSettings;
import org.cutlab.engines.Model;

/**
 * An engine as the layer finds it, with {@code ServiceLoader}. The layer asks it what it can do, and imports none. Making one must load
 * no library, as all are made at once.
 */
public interface EnginePlugin {
    static EnginePlugin of(Engine engine) {
        return EnginePlugins.of(engine);
    }

    Engine engine();

    Set<Engine.Ability> abilities();

    /** The settings that make up CutLab's preset. */
    Map<String, String> preset();

    /**
     * Tries the settings without a model.
     *
     * @throws org.cutlab.core.InputException if the engine has no setting of some name, or does not take the value
     */
    void check(EngineSettings settings);

    /** Takes what will be stated in a new model. */
    Backend open(Model model);
}
