package org.cutlab.engines.internal.cpsat;

import java.util.Map;
import java.util.Set;
import org.cutlab.engines.Engine;
import org.cutlab.engines.Engine.Ability;
import org.cutlab.engines.EngineSettings;
import org.cutlab.engines.Model;
import org.cutlab.engines.internal.Backend;
import org.cutlab.engines.internal.EnginePlugin;

/** OR-Tools' CP-SAT. */
public final class CpSatPlugin implements EnginePlugin {
    @Override
    public Engine engine() {
        return Engine.CPSAT;
    }

    @Override
    public Set<Ability> abilities() {
        return Set.of(Ability.INTERVALS, Ability.EXACT_ARITHMETIC, Ability.START);
    }

    @Override
    public Map<String, String> preset() {
        return CpSatSettings.PRESET;
    }

    @Override
    public void check(EngineSettings settings) {
        CpSatSettings.check(settings);
    }

    @Override
    public Backend open(Model model) {
        return new CpSatBackend(model);
    }
}
