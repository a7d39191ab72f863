package org.cutlab.precast.internal.local;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cutlab.precast.Bin;
import org.cutlab.precast.Instance;
import org.cutlab.precast.Part;
import org.cutlab.precast.Placement;
import org.cutlab.precast.Plan;
import org.cutlab.precast.internal.packing.Nesting;

/** The nesting heuristic BFNH of Furian and Vössner, section 6.1: each part goes to the fullest bin from its FBC on that takes it. */
final class BestFit {
    /**
     * A plan, and its bins less a fraction that grows as the area gathers in fewer of them.
     */
    record Nested(Plan plan, double cost) {}

    private BestFit() {}

    static Nested of(Instance instance, int[] sequence) {
        Bin size = instance.bin();
        List<List<Placement>> bins = new ArrayList<>();
        long[] areas = new long[sequence.length];
        int[] made = new int[instance.stacks().size()];
        int[] lastBin = new int[made.length];
        int lastOpening = 0;
        int lastClosing = 0;
        for (int s : sequence) {
            Part part = instance.part(s, made[s]++);
            boolean closes = made[s] == instance.stacks().get(s).parts().size();
            int first = Math.max(part.level() == 0 ? lastClosing : lastBin[s], closes ? lastOpening : 0);
            int best = bins.size();
            Optional<Placement> place = Optional.empty();
            for (int k = first; k < bins.size(); k++) {
                if (areas[k] > areas[best]
                        && areas[k] + part.area() <= size.area()
                        && bins.get(k).get(0).part().quality().equals(part.quality())) {
                    Optional<Placement> trial = Nesting.inBin(size, bins.get(k), part);
                    if (trial.isPresent()) {
                        best = k;
                        place = trial;
                    }
                }
            }
            if (place.isEmpty()) {
                bins.add(new ArrayList<>());
                place = Nesting.inBin(size, List.of(), part);
            }
            bins.get(best).add(place.orElseThrow());
            areas[best] += part.area();
            lastBin[s] = best;
            lastOpening = part.level() == 0 ? Math.max(lastOpening, best) : lastOpening;
            lastClosing = closes ? Math.max(lastClosing, best) : lastClosing;
        }
        double squares = 0;
        for (int k = 0; k < bins.size(); k++) {
            squares += (double) areas[k] * areas[k];
        }
        return new Nested(new Plan(bins), bins.size() - squares / size.area() / size.area() / 2);
    }
}
