package org.cutlab.benchmarks.claims;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs numbered trials in one JVM. A seed and a number fix a trial, and those that the folder holds already are skipped. */
public final class ClaimsCampaign {
    /** Trials take their families from this list in turn. */
    static final List<Family> CYCLE = List.of(
            CoilFamily.TINY,
            CoilFamily.TINY,
            CoilFamily.SMALL,
            CoilFamily.LARGE,
            CoilFamily.TINY,
            RelatedFamily.WOODBOARD,
            CoilFamily.TINY,
            CoilFamily.TINY,
            RelatedFamily.PRECAST,
            CoilFamily.TINY,
            CoilFamily.SMALL,
            CoilFamily.TINY,
            CoilFamily.LARGE,
            CoilFamily.TINY,
            RelatedFamily.GLULAM,
            CoilFamily.TINY,
            CoilFamily.TINY,
            CoilFamily.TINY,
            CoilFamily.COUNTED,
            CoilFamily.COUNTED,
            CoilFamily.CROWDED,
            CoilFamily.PATTERNS);

    private final Journal journal;
    private final long seed;
    private final List<Family> cycle;
    private final Judge.Solvers solvers;
    private final Consumer<String> news;

    ClaimsCampaign(Journal journal, long seed, List<Family> cycle, Judge.Solvers solvers, Consumer<String> news) {
        this.cycle = cycle;
        this.journal = journal;
        this.seed = seed;
        this.solvers = solvers;
        this.news = news;
    }

    /** The arguments are the folder, the number of trials, the seed, how many trials run at a time, and perhaps the one family to draw. */
    public static void main(String[] arguments) {
        List<Family> cycle = arguments.length != 5
                ? CYCLE
                : Stream.<Family>concat(Stream.of(CoilFamily.values()), Stream.of(RelatedFamily.values()))
                        .filter(family -> family.label().equals(arguments[4]))
                        .toList();
        if (arguments.length < 4
                || arguments.length > 5
                || cycle.isEmpty()
                || !Stream.of(arguments).skip(1).limit(3).allMatch(text -> text.matches("[1-9]\\d{0,8}"))) {
            System.err.println("usage: benchmarks/claims FOLDER TRIALS SEED JOBS [FAMILY]");
            System.exit(2);
        }
        long seed = Long.parseLong(arguments[2]);
        Journal journal = new Journal(Path.of(arguments[0]), seed);
        new ClaimsCampaign(journal, seed, cycle, Judge.REGISTRY::solver, System.err::println)
                .run(Integer.parseInt(arguments[1]), Integer.parseInt(arguments[3]));
        System.out.print(journal.summary());
        System.exit(journal.faults() == 0 ? 0 : 1);
    }

    void run(int trials, int jobs) {
        Set<Integer> finished = journal.finished();
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            for (int number = next.getAndIncrement(); number < trials; number = next.getAndIncrement()) {
                if (!finished.contains(number)) {
                    run(number);
                }
            }
        };
        CompletableFuture.allOf(IntStream.range(0, jobs)
                        .mapToObj(job -> CompletableFuture.runAsync(worker, task -> new Thread(task).start()))
                        .toArray(CompletableFuture<?>[]::new))
                .join();
    }

    private void run(int number) {
        Trial trial = cycle.get(number % cycle.size())
                .draw(new Random(new Random(seed).nextLong() + 0x9E3779B97F4A7C15L * number));
        List<Finding> runs = Judge.of(trial, solvers);
        runs.stream().filter(run -> !run.fault().isEmpty()).findFirst().ifPresent(failure -> {
            Trial smallest = Shrinker.shrink(
                    trial,
                    smaller -> smaller.entrants().contains(failure.entrant())
                            && Judge.of(smaller, solvers).stream()
                                    .anyMatch(run -> run.entrant().equals(failure.entrant())
                                            && !run.fault().isEmpty()));
            news.accept(journal.save("seed" + seed + "-trial" + number, smallest) + ": "
                    + failure.entrant().spec() + (failure.onTwin() ? " on the twin: " : ": ") + failure.fault());
        });
        journal.add(number, trial, runs);
    }
}
