package org.cutlab.heuristics.internal.colgen;

import java.util.List;
import org.cutlab.heuristics.internal.colgen.bound.Decomposition;
import org.cutlab.heuristics.internal.colgen.bound.JointTree;
import org.cutlab.heuristics.internal.colgen.data.Findings;
import org.cutlab.heuristics.internal.colgen.data.Market;
import org.cutlab.heuristics.internal.colgen.master.Workbench;
import org.cutlab.heuristics.internal.colgen.sets.SetCosts;
import org.jspecify.annotations.Nullable;

/** The search for a better bound than the root's. */
final class Prover {
    private final Workbench bench;
    private final Findings findings;
    private final Root root;
    private final @Nullable Decomposition decomposition;
    private final @Nullable JointTree tree;
    private @Nullable JointTree lastResort;
    private int rounds;

    Prover(Root root, List<SetCosts> costs, Workbench bench, Findings findings) {
        boolean several = bench.shop().groups().size() > 1;
        this.bench = bench;
        this.findings = findings;
        this.root = root;
        this.decomposition = several && !bench.shop().huge()
                ? new Decomposition(root.seeds(), root.prices(), costs, bench, findings)
                : null;
        this.tree = several || bench.shop().huge() ? null : JointTree.of(root.seeds(), bench, findings);
    }

    Market market() {
        return decomposition == null ? root.market() : decomposition.market();
    }

    /** Spends about so much effort. */
    void advance(double effort) {
        boolean growing = decomposition != null ? decomposition.advance(effort) : tree != null && tree.advance(effort);
        // Without a plan after some rounds there may be none, which only a tree over all groups can always prove.
        boolean doubtful = ++rounds > 3 && findings.best().isEmpty() && decomposition != null;
        if ((!growing || doubtful) && !findings.finished()) {
            lastResort = lastResort != null
                    ? lastResort
                    : JointTree.overSingleStocks(bench, findings).orElse(null);
            if (lastResort != null) {
                lastResort.advance(effort);
            }
        }
    }
}
