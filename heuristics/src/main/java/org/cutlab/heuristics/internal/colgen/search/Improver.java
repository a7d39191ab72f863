package org.cutlab.heuristics.internal.colgen.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.heuristics.internal.colgen.data.Column;
import org.cutlab.heuristics.internal.colgen.data.Findings;
import org.cutlab.heuristics.internal.colgen.data.Payoff;
import org.cutlab.heuristics.internal.colgen.data.Shop;
import org.cutlab.heuristics.internal.colgen.master.Workbench;

/** Large neighbourhood search on the best plan. Kinds and sizes of neighbourhood get effort by what they have lately gained. */
public final class Improver {
    private static final int PATIENCE = 2;

    private static final class Arm {
        final Neighbourhood.Kind kind;
        final int size;
        final Payoff recent = new Payoff(FADE);
        double turn;

        Arm(Neighbourhood.Kind kind, int size) {
            this.kind = kind;
            this.size = size;
        }

        double rate() {
            return recent.rate();
        }
    }

    private static final double FADE = 0.97;

    private final Shop shop;
    private final Workbench bench;
    private final Findings findings;
    private final Random random;
    private final List<Arm> arms = new ArrayList<>();
    private List<Column> current = List.of();
    private double knownBest = Double.POSITIVE_INFINITY;

    public Improver(Workbench bench, Findings findings, Random random) {
        this.shop = bench.shop();
        this.bench = bench;
        this.findings = findings;
        this.random = random;
        if (shop.rigid()) {
            addArms(Neighbourhood.Kind.WASTEFUL, 5, 10, 20, 40);
            addArms(Neighbourhood.Kind.RELATED, 8, 25);
        } else {
            addArms(Neighbourhood.Kind.RELATED, 2, 4, 7, 12);
            addArms(Neighbourhood.Kind.WASTEFUL, 4);
            addArms(Neighbourhood.Kind.LEVELS, 4, 8, 14, 24);
        }
        if (shop.groups().size() > 1) {
            addArms(Neighbourhood.Kind.GROUPS, 1, 2, 3);
            addArms(Neighbourhood.Kind.RIVALS, 4, 6, 10);
        }
    }

    private void addArms(Neighbourhood.Kind kind, int... sizes) {
        Arrays.stream(sizes).forEach(size -> arms.add(new Arm(kind, size)));
    }

    /** Spends about so much effort, if there is a plan with a stock in it. */
    public void advance(double effort) {
        double until = bench.effort().spent() + effort;
        while (bench.effort().spent() < until
                && !findings.finished()
                && !findings.best().orElse(List.of()).isEmpty()) {
            if (findings.objective() < knownBest) {
                knownBest = findings.objective();
                current = findings.best().orElseThrow();
            }
            Arm arm = Collections.min(arms, Comparator.comparingDouble(candidate -> candidate.turn));
            double before = bench.effort().spent();
            double gain = improve(arm);
            double spent = bench.effort().spent() - before;
            arm.recent.add(gain, spent);
            double bestRate = arms.stream().mapToDouble(Arm::rate).max().orElseThrow();
            arm.turn += spent / (0.15 + (bestRate > 0 ? arm.rate() / bestRate : 0));
        }
    }

    private double improve(Arm arm) {
        Neighbourhood neighbourhood = new Neighbourhood(shop, current, arm.kind, arm.size, random);
        bench.effort().add(20 + 0.3 * current.size() * arm.size);
        List<Integer> groups = neighbourhood.groups();
        Map<Boolean, List<Column>> parts =
                current.stream().collect(Collectors.partitioningBy(column -> groups.contains(column.group())));
        double before = shop.cost(Objects.requireNonNull(parts.get(true)));
        Optional<List<Column>> found = Dive.run(
                neighbourhood.start(shop.counts()),
                before - findings.improvement(),
                findings.improvement(),
                PATIENCE,
                random,
                bench);
        if (found.isEmpty()) {
            return 0;
        }
        current = Stream.concat(Objects.requireNonNull(parts.get(false)).stream(), found.get().stream())
                .toList();
        findings.offer(groups, found.get());
        findings.offerPlan(current);
        return Math.max(0, before - shop.cost(found.get()));
    }
}
