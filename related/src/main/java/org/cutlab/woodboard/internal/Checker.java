package org.cutlab.woodboard.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cutlab.core.Verdict;
import org.cutlab.io.internal.Numbers;
import org.cutlab.woodboard.Board;
import org.cutlab.woodboard.Instance;
import org.cutlab.woodboard.Part;
import org.cutlab.woodboard.Pattern;
import org.cutlab.woodboard.Placement;
import org.cutlab.woodboard.Plan;
import org.cutlab.woodboard.Saw;
import org.cutlab.woodboard.Units;

/** Checks a plan, and each plan of its front, against every rule. */
public final class Checker {
    private final Instance instance;
    private final boolean partial;
    private final List<String> faults = new ArrayList<>();

    private Checker(Instance instance, boolean partial) {
        this.instance = instance;
        this.partial = partial;
    }

    public static Verdict check(Instance instance, Plan plan, boolean partial) {
        Checker checker = new Checker(instance, partial);
        checker.check(plan.patterns(), "");
        for (int n = 0; n < plan.front().size(); n++) {
            checker.check(plan.front().get(n), "plan " + (n + 1) + " of the front: ");
        }
        Measures measures = Measures.of(instance, plan.patterns());
        Map<String, Double> parts = measures.named();
        parts.put("openStacks", (double) OpenStacks.most(plan.patterns()));
        parts.put("offcut", Units.size(Measures.longestOffcut(instance, plan.patterns())));
        parts.put("front", (double) plan.front().size());
        return new Verdict(measures.cost(), checker.faults, parts);
    }

    private void check(List<Pattern> patterns, String where) {
        int[] open = OpenStacks.along(patterns);
        for (int k = 0; k < patterns.size(); k++) {
            String name = where + "pattern " + (k + 1);
            checkPattern(patterns.get(k), name);
            if (open[k] > instance.saw().maxOpenStacks()) {
                faults.add(name + " has " + open[k] + " stacks open, and the limit is "
                        + instance.saw().maxOpenStacks());
            }
        }
        long[] used = Measures.used(instance, patterns);
        for (int j = 0; j < used.length; j++) {
            if (used[j] > instance.board(j).count()) {
                faults.add(where + "board " + instance.board(j).id() + " is used " + used[j] + " times, and there are "
                        + instance.board(j).count());
            }
        }
        long[] cut = Measures.cut(instance, patterns);
        for (int i = 0; i < cut.length; i++) {
            Part part = instance.part(i);
            if ((cut[i] < part.demand() && !partial) || cut[i] > part.demand() + part.extra()) {
                faults.add(where + "part " + part.id() + " is cut " + cut[i] + " times, and its demand is "
                        + part.demand() + (part.extra() > 0 ? " with up to " + part.extra() + " extra" : ""));
            }
        }
    }

    private void checkPattern(Pattern pattern, String name) {
        int before = faults.size();
        if (pattern.repeat() < 1) {
            faults.add(name + " is repeated " + pattern.repeat() + " times");
        }
        Board board = instance.board(pattern.board());
        long trim = instance.saw().trim();
        for (Placement at : pattern.parts()) {
            Part part = instance.part(at.part());
            if (!board.suits(part)) {
                faults.add(
                        name + ": " + describe(at) + " needs another material or thickness than board " + board.id());
            }
            if (at.rotated() && !part.rotate()) {
                faults.add(name + ": " + describe(at) + " is rotated, and must not be");
            }
            if (at.x() < trim
                    || at.y() < trim
                    || at.x() + part.spanX(at.rotated()) > board.length() - trim
                    || at.y() + part.spanY(at.rotated()) > board.height() - trim) {
                faults.add(name + ": " + describe(at) + " leaves the usable part of board " + board.id());
            }
        }
        if (faults.size() == before && Stages.of(instance, pattern).isEmpty()) {
            faults.add(name
                    + Stages.collision(instance, pattern)
                            .map(pair -> ": " + describe(pattern.parts().get(pair.get(0))) + " and "
                                    + describe(pattern.parts().get(pair.get(1)))
                                    + " overlap, or leave no room for the kerf")
                            .orElseGet(this::uncuttable));
        }
    }

    private String uncuttable() {
        Saw saw = instance.saw();
        return " cannot be cut in " + saw.stages() + " stages"
                + (saw.firstCuts().size() == 1
                        ? " with a " + saw.firstCuts().get(0).label() + " first cut"
                        : "")
                + (saw.precut() ? ", even after a precut" : "");
    }

    private String describe(Placement at) {
        return "part " + instance.part(at.part()).id() + " at (" + Numbers.plain(Units.size(at.x())) + ", "
                + Numbers.plain(Units.size(at.y())) + ")";
    }
}
