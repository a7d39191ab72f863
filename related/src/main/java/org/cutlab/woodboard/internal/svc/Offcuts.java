package org.cutlab.woodboard.internal.svc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.core.Budget;
import org.cutlab.core.Parameters;
import org.cutlab.woodboard.Board;
import org.cutlab.woodboard.Instance;
import org.cutlab.woodboard.Pattern;
import org.cutlab.woodboard.Plan;
import org.cutlab.woodboard.internal.Measures;
import org.cutlab.woodboard.internal.OpenStacks;

/** Lengthens a plan's {@link Measures#longestOffcut longest offcut}. */
public final class Offcuts {
    private static final double SECONDS = 0.25;
    private static final int MOST_PARTNERS = 6;
    private static final int HALVINGS = 9;
    private static final int TRIES = 4;

    private final Instance instance;
    private final Budget budget = Budget.ofSeconds(SECONDS);
    private final Random random = new Random(1);
    private List<Pattern> patterns;

    private Offcuts(Instance instance, List<Pattern> patterns) {
        this.instance = instance;
        this.patterns = patterns;
    }

    /**
     * A plan on the same boards with an offcut at least as long, and no worse in any measure. The parts of the pattern with the most room, alone and with
     * those of another, are cut anew as if its board were shorter.
     */
    public static Plan lengthened(Instance instance, Plan plan) {
        List<Integer> roomiest = IntStream.range(0, plan.patterns().size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> {
                    Pattern pattern = plan.patterns().get(k);
                    return (Measures.usedShare(instance, pattern) - 1)
                            * (double) instance.board(pattern.board()).length();
                }))
                .limit(1 + MOST_PARTNERS)
                .toList();

        Offcuts search = new Offcuts(instance, plan.patterns());
        try {
            for (int partner : roomiest) {
                search.shorten(Stream.of(roomiest.get(0), partner).distinct().toList());
            }
        } catch (Budget.OverException e) {
            // What was gained so far stands.
        }
        return new Plan(
                search.patterns,
                plan.front().stream()
                        .map(other -> other.equals(plan.patterns()) ? search.patterns : other)
                        .toList());
    }

    /** Halves the range of lengths that the first pattern's board may still lose. */
    private void shorten(List<Integer> chosen) {
        if (chosen.stream().map(k -> patterns.get(k).repeat()).distinct().count() > 1) {
            return;
        }
        long reached = Measures.longestOffcut(instance, patterns);
        long tooLong = instance.board(patterns.get(chosen.get(0)).board()).length();
        for (int n = 0; n < HALVINGS && reached < tooLong; n++) {
            long offcut = (reached + tooLong + 1) / 2;
            Optional<List<Pattern>> found = recut(chosen, offcut);
            patterns = found.orElse(patterns);
            reached = found.isPresent() ? Measures.longestOffcut(instance, patterns) : reached;
            tooLong = found.isPresent() ? tooLong : offcut;
        }
    }

    private Optional<List<Pattern>> recut(List<Integer> chosen, long offcut) {
        Instance small = partOf(chosen, offcut);
        Correction correction =
                new Correction(small, Settings.of(Parameters.parse(Settings.PARAMETERS, "")), random, 1, 0);
        for (int attempt = 0; attempt < TRIES; attempt++) {
            List<Pattern> anew = correction.next(budget);
            if (anew.size() == chosen.size() && Measures.missing(small, anew).isEmpty()) {
                List<Pattern> plan = new ArrayList<>(patterns);
                for (Pattern pattern : anew) {
                    Pattern old = patterns.get(chosen.get(pattern.board()));
                    plan.set(chosen.get(pattern.board()), new Pattern(old.board(), old.repeat(), pattern.parts()));
                }
                if (Measures.longestOffcut(instance, plan) > Measures.longestOffcut(instance, patterns)
                        && Measures.precuts(instance, plan) <= Measures.precuts(instance, patterns)
                        && OpenStacks.most(plan) <= OpenStacks.most(patterns)) {
                    return Optional.of(plan);
                }
            }
        }
        return Optional.empty();
    }

    /** One board of each chosen pattern with their parts, where the first has lost the offcut. */
    private Instance partOf(List<Integer> chosen, long offcut) {
        long[] cut = Measures.cut(
                instance, chosen.stream().map(k -> patterns.get(k).times(1)).toList());
        List<Board> boards = new ArrayList<>();
        for (int k : chosen) {
            Board board = instance.board(patterns.get(k).board());
            long length = boards.isEmpty()
                    ? Math.min(
                            board.length(),
                            board.length()
                                    - offcut
                                    - instance.saw().kerf()
                                    + instance.saw().trim())
                    : board.length();
            boards.add(new Board(
                    board.id(),
                    Math.max(1, length),
                    board.height(),
                    1,
                    OptionalDouble.empty(),
                    board.material(),
                    board.thickness()));
        }
        return new Instance(
                instance.name(),
                instance.saw(),
                IntStream.range(0, cut.length)
                        .mapToObj(i -> instance.part(i).withDemand((int) cut[i]))
                        .toList(),
                boards);
    }
}
