package org.cutlab.precast.internal.local;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cutlab.core.Budget;
import org.cutlab.core.Listener;
import org.cutlab.core.Outcome;
import org.cutlab.core.Parameter;
import org.cutlab.core.Parameters;
import org.cutlab.precast.Instance;
import org.cutlab.precast.Plan;
import org.cutlab.precast.PrecastSolver;

/** A generational genetic algorithm over strongly ordered sequences, with tournaments of two, and the best member kept. */
public final class GeneticSolver implements PrecastSolver {
    private static final Parameter<Integer> POPULATION =
            Parameter.integer("population", 100, 2, 100_000, "the sequences in a generation");
    private static final Parameter<Integer> GENERATIONS =
            Parameter.integer("generations", 1000, 1, 2_000_000_000, "the number of generations");
    private static final double MUTATION = 0.8;

    @SuppressWarnings("ArrayRecordComponent") // Members are never compared or changed.
    private record Member(int[] sequence, double cost) {}

    @Override
    public String name() {
        return "genetic";
    }

    @Override
    public String description() {
        return "A genetic algorithm over sequences of parts, nested by best fit (Furian and Vössner, section 6.1)";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(POPULATION, GENERATIONS);
    }

    @Override
    public Outcome<Plan> solve(Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
        Random random = new Random(budget.seed());
        Sequences sequences = new Sequences(instance, random);
        Incumbent incumbent = new Incumbent(listener);
        Function<int[], Member> born = sequence -> new Member(sequence, incumbent.nest(instance, sequence, budget));
        List<Member> members = Stream.generate(sequences::random)
                .limit(parameters.get(POPULATION))
                .map(born)
                .toList();
        for (int generation = parameters.get(GENERATIONS); generation > 0; generation--) {
            List<Member> children =
                    new ArrayList<>(List.of(Collections.min(members, Comparator.comparingDouble(Member::cost))));
            while (children.size() < members.size()) {
                int[] child = sequences.crossed(winner(members, random), winner(members, random));
                children.add(born.apply(random.nextDouble() < MUTATION ? sequences.neighbour(child) : child));
            }
            members = children;
        }
        return Outcome.reported();
    }

    private static int[] winner(List<Member> members, Random random) {
        Member one = members.get(random.nextInt(members.size()));
        Member other = members.get(random.nextInt(members.size()));
        return (one.cost() <= other.cost() ? one : other).sequence();
    }
}
