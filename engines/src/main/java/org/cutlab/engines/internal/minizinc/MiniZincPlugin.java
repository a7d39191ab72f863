package org.cutlab.engines.internal.minizinc;

import java.util.Map;
import java.util.Set;
import org.cutlab.engines.Engine;
import org.cutlab.engines.Engine.Ability;
import org.cutlab.engines.EngineSettings;
import org.cutlab.engines.Model;
import org.cutlab.engines.internal.Backend;
import org.cutlab.engines.internal.EnginePlugin;

/** The user's MiniZinc. CutLab's preset for it is a search annotation, and no flag. */
public final class MiniZincPlugin implements EnginePlugin {
    @Override
    public Engine engine() {
        return Engine.MINIZINC;
    }

    @Override
    public Set<Ability> abilities() {
        return Set.of(Ability.REAL_VARIABLES, Ability.INTERVALS, Ability.CHOSEN_BACKEND);
    }

    @Override
    public Map<String, String> preset() {
        return Map.of();
    }

    @Override
    public void check(EngineSettings settings) {
        MiniZinc.check(settings);
    }

    @Override
    public Backend open(Model model) {
        return new MiniZincBackend(model);
    }
}
