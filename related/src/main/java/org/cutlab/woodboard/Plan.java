package org.cutlab.woodboard;

import java.util.List;

/**
 * Patterns in cutting order.
 *
 * @param front the plans that no other known plan beats in every measure; it may be empty
 */
public record Plan(List<Pattern> patterns, List<List<Pattern>> front) {
    public Plan(List<Pattern> patterns) {
        this(patterns, List.of());
    }
}
