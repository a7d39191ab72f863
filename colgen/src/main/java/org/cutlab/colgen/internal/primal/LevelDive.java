package org.cutlab.colgen.internal.primal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.cutlab.colgen.internal.data.Band;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.Pattern;
import org.cutlab.colgen.internal.data.Plans;
import org.cutlab.colgen.internal.primal.LevelProgram.Coil;
import org.cutlab.colgen.internal.primal.LevelProgram.Levels;

/** A short depth-first search that makes the numbers of levels in a {@link LevelProgram} whole. It rounds up first what lacks least. */
final class LevelDive {
    // Beside how near a pattern is to its next level: the weights of its share of the stock, and of chance.
    private static final double LONG = 0.6;
    private static final double NOISE = 0.3;

    /** Where no pattern has this share of its next level, a stock is first tried without any more. */
    private static final double SEAL = 0.3;

    /** What a step may cost grows by this factor with each one that is taken back, and shrinks by its square with each that is not. */
    private static final double YIELDING = 1.6;

    /** For each stock. It ends a dive that rounding errors keep from making progress. */
    private static final int MOST_STEPS = 50;

    private final LevelProgram program;
    private final DiveTuning tuning;
    private final double cutoff;
    private final Random random;
    private int patience;
    private int stepsLeft;
    private double bearable = 1;

    private LevelDive(LevelProgram program, double cutoff, Random random) {
        this.program = program;
        this.tuning = program.tuning;
        this.cutoff = cutoff;
        this.random = random;
        this.patience = tuning.patience();
        this.stepsLeft = MOST_STEPS * (1 + program.stocks.size());
    }

    /** The stocks that are cut in the first whole solution below the cutoff. */
    static Optional<List<Column>> run(LevelProgram program, double cutoff, Random random) {
        if (!new LevelDive(program, cutoff, random).descend(program.tuning.firstRounds(), Double.POSITIVE_INFINITY)) {
            return Optional.empty();
        }
        List<Column> columns = new ArrayList<>();
        for (Coil stock : program.stocks) {
            List<Band> bands = new ArrayList<>();
            for (Levels levels : stock.levels.values()) {
                Pattern pattern = levels.pattern;
                int whole = pattern.levelsFor(levels.length);
                if (whole > 0) {
                    bands.add(new Band(
                            pattern,
                            whole,
                            Math.max(whole * pattern.shortest, Math.min(whole * pattern.longest, levels.length))));
                }
            }
            columns.add(new Column(program.group, stock.type, bands));
        }
        return Optional.of(Plans.withoutEmpty(columns));
    }

    /** From the limit on, the last step is taken back at no cost in patience. */
    private boolean descend(int rounds, double limit) {
        double value = program.solve(rounds);
        if (stepsLeft-- <= 0 || value >= cutoff) {
            patience--;
            return false;
        } else if (value >= limit) {
            bearable *= YIELDING;
            return false;
        }
        bearable = Double.isFinite(limit) ? Math.max(1, bearable / YIELDING / YIELDING) : bearable;
        Levels chosen = null;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (Levels levels : program.all) {
            if (levels.length > 0 && levels.pattern.levelsFor(levels.length) < 0) {
                double score =
                        nearness(levels) + LONG * levels.length / levels.stock.length + NOISE * random.nextDouble();
                chosen = score > bestScore ? levels : chosen;
                bestScore = Math.max(score, bestScore);
            }
        }
        if (chosen == null) {
            return true;
        }
        int below = below(chosen);
        boolean roundsUp = below < chosen.most;
        boolean seals = nearness(chosen) < SEAL;
        double next = value
                + (2 * stepsLeft > MOST_STEPS * program.stocks.size()
                        ? bearable * tuning.harmless() * program.grouped.costUnit
                        : Double.POSITIVE_INFINITY);
        program.keepRests(chosen, below + 1 - chosen.fewest);
        return (seals && seal(chosen.stock, next))
                || (patience > 0 && roundsUp && within(chosen, below + 1, chosen.limit, next))
                || (patience > 0
                        && (!seals || Double.isFinite(next))
                        && within(chosen, chosen.fewest, below, Double.POSITIVE_INFINITY));
    }

    private static int below(Levels levels) {
        return (int) (levels.length / levels.pattern.longest);
    }

    private static double nearness(Levels levels) {
        return levels.length / levels.pattern.shortest - below(levels);
    }

    private boolean within(Levels levels, int fewest, int limit, double next) {
        int oldFewest = levels.fewest;
        int oldLimit = levels.limit;
        levels.fewest = fewest;
        levels.limit = limit;
        boolean found = descend(tuning.rounds(), next);
        levels.fewest = oldFewest;
        levels.limit = oldLimit;
        return found;
    }

    /** Rounds all of a stock's levels down. */
    private boolean seal(Coil stock, double next) {
        List<Levels> own = List.copyOf(stock.levels.values());
        int[] before = own.stream().mapToInt(levels -> levels.fewest).toArray();
        own.forEach(levels -> levels.fewest =
                Math.max(levels.fewest, Math.max(below(levels), levels.pattern.levelsFor(levels.length))));
        stock.sealed = true;
        boolean found = descend(tuning.rounds(), next);
        stock.sealed = false;
        IntStream.range(0, before.length).forEach(n -> own.get(n).fewest = before[n]);
        return found;
    }
}
