package org.cutlab.heuristics.internal.colgen;

import java.util.List;
import java.util.Random;
import org.cutlab.heuristics.internal.colgen.data.Demand;
import org.cutlab.heuristics.internal.colgen.data.Findings;
import org.cutlab.heuristics.internal.colgen.data.Market;
import org.cutlab.heuristics.internal.colgen.data.Shop;
import org.cutlab.heuristics.internal.colgen.master.Workbench;
import org.cutlab.heuristics.internal.colgen.search.Allotment;
import org.cutlab.heuristics.internal.colgen.search.Builder;
import org.cutlab.heuristics.internal.colgen.search.Cover;
import org.cutlab.heuristics.internal.colgen.search.Improver;
import org.cutlab.heuristics.internal.colgen.search.Recombination;
import org.cutlab.heuristics.internal.colgen.sets.SetCosts;

/** One thread's search for plans: new ones from nothing, and changes to the best. */
final class Planner {
    private static final int PATIENCE = 4;

    private static final double LEAST_BUILDING = 0.3;

    private static final int COVERED_ORDERS = 70;
    private static final int COVERED_DEMAND = 4;

    private final Shop shop;
    private final Workbench bench;
    private final Findings findings;
    private final Root root;
    private final Builder builder;
    private final Allotment allotment;
    private final Improver improver;
    private final Cover cover;

    /** A cover pays when few orders have large demands, so that columns repeat. */
    private final boolean covers;

    private final Share building = new Share(LEAST_BUILDING, 0.8);

    Planner(Root root, List<SetCosts> costs, Workbench bench, Findings findings, long seed) {
        Random random = new Random(seed);
        this.shop = bench.shop();
        this.bench = bench;
        this.findings = findings;
        this.root = root;
        this.cover = new Cover(bench, findings);
        this.covers = shop.rigid()
                && shop.demands().stream()
                                .mapToDouble(Demand::maxItems)
                                .average()
                                .orElseThrow()
                        >= COVERED_DEMAND
                && shop.demands().size() <= COVERED_ORDERS;
        this.builder = new Builder(bench, findings, random);
        this.allotment = new Allotment(root.seeds(), costs, bench, findings, random);
        this.improver = new Improver(bench, findings, random);
    }

    void buildFirst() {
        if (!shop.huge() || shop.groups().size() == 1 || findings.best().isEmpty()) {
            build(root.market(), 1);
            combine(root.market());
        }
        findings.report();
    }

    /** Spends about so much effort. */
    void advance(double effort, Market market) {
        boolean several = shop.groups().size() > 1;
        if (((several || shop.rigid()) && !shop.huge()) || findings.best().isEmpty()) {
            building.serve(
                    effort,
                    bench.effort(),
                    () -> -findings.objective(),
                    amount -> {
                        double until = bench.effort().spent() + amount;
                        do {
                            build(market, PATIENCE);
                        } while (bench.effort().spent() < until && !findings.finished());
                    },
                    improver::advance);
            combine(market);
        } else {
            improver.advance(effort);
        }
        findings.report();
    }

    private void combine(Market market) {
        if (findings.finished()) {
            return;
        }
        if (shop.groups().size() > 1) {
            Recombination.run(market.prices(), bench, findings);
        } else if (covers) {
            cover.run(root.seeds());
        }
    }

    private void build(Market market, int patience) {
        bench.budget().stopIfOver();
        bench.effort().add(100);
        if (shop.groups().size() > 1) {
            allotment.attempt(market);
        } else {
            builder.diveAlone(root.seeds(), market.prices(), patience);
        }
    }
}
