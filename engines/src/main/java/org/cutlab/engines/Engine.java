package org.cutlab.engines;

import org.cutlab.engines.internal.EnginePlugin;

/** What solves a {@link Model}. Each is a plug-in, which states what it can do. */
public enum Engine {
    /** Constraint programming, on whole numbers of 32 bits, with a {@link ChocoSearch} of your choice. */
    CHOCO("Choco"),
    /** Constraint programming with clause learning, on whole numbers. */
    CPSAT("CP-SAT"),
    /** Mixed-integer programming. It has real variables, and gets every other construct as linear rows. */
    SCIP("SCIP"),
    /** Any solver of the user's MiniZinc, as another process. Whether it has real variables depends on that solver. */
    MINIZINC("MiniZinc");

    /** What not every engine can do. */
    public enum Ability {
        /** It takes {@link Model#real} variables. */
        REAL_VARIABLES,
        /** It takes {@link Model#scheduling() intervals}. */
        INTERVALS,
        /** Its solutions meet every condition without a tolerance. */
        EXACT_ARITHMETIC,
        /** It makes use of a {@link Minimisation#startingFrom(Solution) start}. */
        START,
        /** It follows a {@link Minimisation#searching search} of your choice. */
        CHOSEN_SEARCH,
        /** It hands the model to a {@link Minimisation#onBackend solver} of your choice. */
        CHOSEN_BACKEND
    }

    private final String title;

    Engine(String title) {
        this.title = title;
    }

    /** Its name in messages. */
    public String title() {
        return title;
    }

    public boolean has(Ability ability) {
        return EnginePlugin.of(this).abilities().contains(ability);
    }

    /**
     * Tries the settings without a model.
     *
     * @throws org.cutlab.core.InputException if it has no setting of some name, or does not take the value
     */
    public void check(EngineSettings settings) {
        if (!settings.values().isEmpty()) {
            EnginePlugin.of(this).check(settings);
        }
    }
}
