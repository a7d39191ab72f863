package org.cutlab.precast;

import java.util.List;

/**
 * Bins in production order.
 *
 * @param nodes those that a graph search expanded to find it; 0 for other methods
 */
public record Plan(List<List<Placement>> bins, int nodes) {
    public Plan(List<List<Placement>> bins) {
        this(bins, 0);
    }
}
