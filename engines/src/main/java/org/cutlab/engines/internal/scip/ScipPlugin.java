package org.cutlab.engines.internal.scip;

import java.util.Map;
import java.util.Set;
import org.cutlab.engines.Engine;
import org.cutlab.engines.Engine.Ability;
import org.cutlab.engines.EngineSettings;
import org.cutlab.engines.Model;
import org.cutlab.engines.internal.Backend;
import org.cutlab.engines.internal.EnginePlugin;

/** The SCIP that comes with OR-Tools. */
public final class ScipPlugin implements EnginePlugin {
    @Override
    public Engine engine() {
        return Engine.SCIP;
    }

    @Override
    public Set<Ability> abilities() {
        return Set.of(Ability.REAL_VARIABLES, Ability.START);
    }

    @Override
    public Map<String, String> preset() {
        return ScipSettings.PRESET;
    }

    @Override
    public void check(EngineSettings settings) {
        ScipSettings.check(settings);
    }

    @Override
    public Backend open(Model model) {
        return new ScipBackend(model);
    }
}
