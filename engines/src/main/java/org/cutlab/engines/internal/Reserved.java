package org.cutlab.engines.internal;

import java.util.Map;
import org.cutlab.core.InputException;
import org.cutlab.engines.EngineSettings;

/** Why some of an engine's settings are not the user's to give. */
public final class Reserved {
    public static final String TIME = "the run's time limit sets it";
    public static final String THREADS = "the run's number of threads sets it";
    public static final String SEED = "the run's seed sets it";
    public static final String CONTROL = "CutLab needs it to follow and stop the search";
    public static final String CLAIMS = "what the run proves would not hold for the instance";

    private Reserved() {}

    /**
     * Holds the settings against the reserved names.
     *
     * @throws InputException if one of the settings has a reason against it
     */
    public static void refuse(EngineSettings settings, Map<String, String> reasons) {
        for (String name : settings.values().keySet()) {
            if (reasons.containsKey(name)) {
                throw new InputException("set." + name + " cannot be given: " + reasons.get(name));
            }
        }
    }
}
