package org.cutlab.experiments.toy;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.cutlab.core.Budget;
import org.cutlab.core.InputException;
import org.cutlab.core.Listener;
import org.cutlab.core.Outcome;
import org.cutlab.core.Parameter;
import org.cutlab.core.Parameters;
import org.cutlab.core.Solver;
import org.cutlab.experiments.toy.Toy.Puzzle;
import org.cutlab.io.internal.Json;

/** A solver that notes its start in the mailbox, reports a plan of twice the optimum, and then behaves as it is told. */
public final class Actor implements Solver<Puzzle, Double> {
    enum Act {
        SOLVE,
        SETTLE,
        WAIT,
        FLAKY,
        HANG,
        FREEZE,
        THROW,
        EXIT,
        SEGFAULT,
        DIE,
        HEAP,
        NATIVE,
        GREEDY_CHILD,
        BAD_PLAN,
        BAD_BOUND,
        DENY,
        REFUSE,
        FLOOD,
        LATE_CRASH
    }

    private static final Parameter<Act> ACT = Parameter.choice("act", Act.SOLVE, "What to do.");
    private static final Parameter<Integer> DEPTH = Parameter.integer("depth", 1, 1, 9, "Has no effect.");
    private static final Parameter<Boolean> LOUD = Parameter.flag("loud", false, "Has no effect.");

    @Override
    public String name() {
        return "actor";
    }

    @Override
    public String description() {
        return "Misbehaves to order.";
    }

    @Override
    public Class<Toy> problem() {
        return Toy.class;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ACT, DEPTH, LOUD);
    }

    @Override
    public Outcome<Double> solve(Puzzle puzzle, Parameters parameters, Budget budget, Listener<Double> listener) {
        try {
            Files.createTempFile("litter", null);
            Path mailbox = Path.of(puzzle.mailbox());
            String start = puzzle.name() + " " + parameters + " " + budget.seed() + "\n";
            listener.model(7, 3);
            listener.plan(2 * puzzle.optimum());
            Files.writeString(mailbox.resolve("starts"), start, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            return act(parameters.get(ACT), puzzle.optimum(), mailbox, budget, listener);
        } catch (IOException | InterruptedException | ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Outcome<Double> act(Act act, double optimum, Path mailbox, Budget budget, Listener<Double> listener)
            throws IOException, InterruptedException, ReflectiveOperationException {
        switch (act) {
            case SOLVE -> {
                return Outcome.of(optimum).withBound(optimum - Toy.OFFSET);
            }
            case SETTLE -> {}
            case WAIT -> {
                new ProcessBuilder("sleep", "300").start();
                while (!Files.exists(mailbox.resolve("go")) && !budget.isOver()) {
                    Thread.sleep(20);
                }
            }
            case FLAKY -> Files.size(mailbox.resolve("go"));
            case HANG -> Thread.sleep(300_000);
            case FREEZE -> signal("STOP");
            case THROW -> throw new ArithmeticException("a fault of the solver's");
            case EXIT -> System.exit(0);
            case SEGFAULT -> signal("SEGV");
            case DIE -> signal("KILL");
            case HEAP ->
                System.out.println(Stream.generate(() -> new byte[1 << 20])
                        .limit(1000)
                        .toList()
                        .size());
            case NATIVE -> eatNativeMemory();
            case GREEDY_CHILD ->
                new ProcessBuilder("sh", "-c", "(head -c 400000000 /dev/zero; sleep 300) | tail -n 1")
                        .start()
                        .waitFor();
            case BAD_PLAN -> listener.plan(optimum - 1);
            case BAD_BOUND -> listener.bound(3 * optimum - Toy.OFFSET);
            case DENY -> {
                return Outcome.infeasible();
            }
            case REFUSE -> throw new InputException("not for this solver");
            case FLOOD -> System.out.println("first words\n" + "0123456789".repeat(500_000) + "\nlast words");
            case LATE_CRASH -> improveThenCrash(optimum, listener);
        }
        return Outcome.reported();
    }

    private static void signal(String name) throws IOException, InterruptedException {
        new ProcessBuilder(
                        "sh",
                        "-c",
                        "kill -" + name + " " + ProcessHandle.current().pid())
                .start();
        Thread.sleep(300_000);
    }

    private static void eatNativeMemory() throws ReflectiveOperationException, InterruptedException {
        Class<?> type = Class.forName("sun.misc.Unsafe");
        Field field = type.getDeclaredField("theUnsafe");
        field.setAccessible(true);
        long bytes = 400L << 20;
        Object address = type.getMethod("allocateMemory", long.class).invoke(field.get(null), bytes);
        type.getMethod("setMemory", long.class, long.class, byte.class)
                .invoke(field.get(null), address, bytes, (byte) 1);
        Thread.sleep(300_000);
    }

    /** Reports 20,000 better plans, down to 1.5 times the optimum, and dies once the last is on disk. */
    private static void improveThenCrash(double optimum, Listener<Double> listener)
            throws IOException, InterruptedException {
        for (int left = 19_999; left >= 0; left--) {
            listener.plan(1.5 * optimum + left / 1e4);
        }
        while (Json.read(Path.of("result.json")).path("plan").asDouble() != 1.5 * optimum) {
            Thread.sleep(20);
        }
        Runtime.getRuntime().halt(9);
    }
}
