package org.cutlab.heuristics.internal.sequential.levels;

/** The values of the {@code levels} parameter. */
public enum LevelMakers {
    MIP,
    CP;

    public LevelMaker create() {
        return switch (this) {
            case MIP -> new MipLevelMaker();
            case CP -> new CpLevelMaker();
        };
    }
}
