package org.cutlab.coil;

import java.util.List;

/** One copy of a stock, by its number, cut into levels. */
public record Cut(int stock, List<Level> levels) {
    public Cut {
        levels = List.copyOf(levels);
    }
}
