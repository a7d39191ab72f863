package org.cutlab.engines.internal.choco;

import java.util.Map;
import java.util.Set;
import org.cutlab.engines.Engine;
import org.cutlab.engines.Engine.Ability;
import org.cutlab.engines.EngineSettings;
import org.cutlab.engines.Model;
import org.cutlab.engines.internal.Backend;
import org.cutlab.engines.internal.EnginePlugin;

/** Choco, with CutLab's propagators for intervals. */
public final class ChocoPlugin implements EnginePlugin {
    @Override
    public Engine engine() {
        return Engine.CHOCO;
    }

    @Override
    public Set<Ability> abilities() {
        return Set.of(Ability.INTERVALS, Ability.EXACT_ARITHMETIC, Ability.CHOSEN_SEARCH);
    }

    @Override
    public Map<String, String> preset() {
        return ChocoSettings.PRESET;
    }

    @Override
    public void check(EngineSettings settings) {
        ChocoSettings.check(settings);
    }

    @Override
    public Backend open(Model model) {
        return new ChocoBackend(model);
    }
}
