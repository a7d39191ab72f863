package org.cutlab.heuristics.internal.sequential.levels;

import org.cutlab.heuristics.internal.sequential.step.Pattern;

/** A level of step 2: its items, and the width that it is packed into, by its position in {@link LevelTask#widths}. */
public record Row(int width, Pattern pattern) {}
