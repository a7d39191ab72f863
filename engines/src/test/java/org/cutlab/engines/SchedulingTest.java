package org.cutlab.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chocosolver.solver.search.strategy.Search;
import org.cutlab.core.Budget;
import org.cutlab.core.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random mixes of the functions over three intervals, under searches that know nothing of them, against brute force. */
class SchedulingTest {
    private static final Periods PERIODS = Periods.of(3, 4);
    private static final int HORIZON = 9;
    private static final int[] CAPACITIES = {3, 2};
    private static final double[] RATES = {0.3, -0.45};

    private enum Part {
        FORBID_EXTENT,
        CUMULATIVE,
        CUMULATIVE_BY_PERIOD,
        ALWAYS_CONSTANT,
        ALWAYS_EQUAL,
        STEP_COST,
        TOTAL,
        SIDE_CONSTRAINT
    }

    private record Job(
            int least,
            int most,
            boolean optional,
            int height,
            int state,
            int presenceCost,
            int startCost,
            int sizeCost) {}

    /** An absent one has size 0. */
    private record Place(Job job, int start, int size) {
        int end() {
            return start + size;
        }

        int period() {
            return PERIODS.at(start);
        }

        boolean covers(int step) {
            return start <= step && step < end();
        }
    }

    @Property(tries = 500, seed = "1")
    void chocoIsRightUnderAnySearch(@ForAll long seed) {
        check(Engine.CHOCO, seed, (choco, model) -> {
            choco.solver().setSearch(Search.randomSearch(choco.variables(model.variables()), seed));
            return choco.loop();
        });
        check(Engine.CHOCO, seed, ChocoSearch.generic());
    }

    @Property(tries = 120, seed = "2")
    void theDecompositionIsRight(@ForAll long seed) {
        check(Engine.CPSAT, seed, ChocoSearch.generic());
    }

    @ParameterizedTest
    @CsvSource({"CPSAT", "MINIZINC"})
    void aDecompositionPastItsSizeIsRefusedBeforeItIsBuilt(Engine engine) {
        Model model = Model.on(engine, Budget.ofSeconds(60));
        List<Interval> x = Stream.generate(() -> model.scheduling().interval(9000, 1, 2, true, "x"))
                .limit(1001)
                .toList();
        int declared = model.variables().size();
        Periods many = Periods.of(LongStream.generate(() -> 1).limit(200).toArray());
        assertThatThrownBy(() -> model.scheduling().forbidExtent(x, many))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("1,001 intervals on 200 periods", "limit is 200,000");
        assertThatThrownBy(() -> model.scheduling().alwaysConstant(x, Periods.of(600, 400)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("1,001 intervals on 1,000 stretches", "limit is 1,000,000");
        assertThat(model.variables()).hasSize(declared);
    }

    static void check(Engine engine, long seed, ChocoSearch<Model> search) {
        Random random = new Random(seed);
        Set<Part> parts =
                Stream.of(Part.values()).filter(part -> random.nextInt(5) < 2).collect(Collectors.toSet());
        List<Job> jobs = Stream.generate(() -> {
                    int least = random.nextInt(1, 4);
                    return new Job(
                            least,
                            least + random.nextInt(3),
                            random.nextBoolean(),
                            random.nextInt(1, 3),
                            random.nextInt(2),
                            random.nextInt(-9, 3),
                            random.nextInt(-1, 2),
                            random.nextInt(-2, 3));
                })
                .limit(3)
                .toList();
        Model model = Model.on(engine, EngineSettings.of(EngineSettings.Preset.CUTLAB), Budget.ofSeconds(60));
        List<Interval> x = jobs.stream()
                .map(job -> model.scheduling().interval(HORIZON, job.least(), job.most(), job.optional(), "x"))
                .toList();
        x.forEach(one -> model.decide(List.of(one.present(), one.start(), one.span())));
        Expression objective = state(model, parts, jobs, x);
        Proof proof = model.minimise(objective).searching(search, model).run(solution -> {
            List<Place> places = x.stream()
                    .map(one ->
                            new Place(jobs.get(one.number()), solution.count(one.start()), solution.count(one.size())))
                    .toList();
            assertThat(cost(parts, places))
                    .as("%s %s", parts, places)
                    .isLessThanOrEqualTo(solution.value(objective) + 1e-6);
        });
        assertThat(proof.bound()).as("%s %s", parts, jobs).isCloseTo(optimum(parts, jobs, List.of()), within(1e-4));
    }

    private static Expression state(Model model, Set<Part> parts, List<Job> jobs, List<Interval> x) {
        Scheduling functions = model.scheduling();
        ToIntFunction<Interval> height = one -> jobs.get(one.number()).height();
        List<Variable> open = List.of(model.binary("open", 0), model.binary("open", 1));
        List<Expression> costs = new ArrayList<>(open);
        for (Interval one : x) {
            Job job = jobs.get(one.number());
            costs.add(one.present()
                    .times(job.presenceCost())
                    .plus(one.start().times(job.startCost()))
                    .plus(one.size().times(job.sizeCost())));
        }
        for (Part part : new TreeSet<>(parts)) {
            switch (part) {
                case FORBID_EXTENT -> functions.forbidExtent(x, PERIODS);
                case CUMULATIVE -> functions.cumulative(x, height, 2);
                case CUMULATIVE_BY_PERIOD -> functions.cumulative(x, height, PERIODS, CAPACITIES, open);
                case ALWAYS_CONSTANT -> functions.alwaysConstant(x, PERIODS);
                case ALWAYS_EQUAL ->
                    functions.alwaysEqual(
                            x,
                            one -> jobs.get(one.number()).state(),
                            PERIODS,
                            List.of(model.binary("state", 0), model.binary("state", 1)));
                case STEP_COST -> costs.add(functions.stepCost(x, PERIODS, RATES));
                case TOTAL -> model.add(functions.totalSize(x).between(4, 6));
                case SIDE_CONSTRAINT -> model.add(x.get(0).end().atMost(x.get(1).start()));
            }
        }
        return Expression.sum(costs);
    }

    private static double optimum(Set<Part> parts, List<Job> jobs, List<Place> placed) {
        if (placed.size() == jobs.size()) {
            return cost(parts, placed);
        }
        Job job = jobs.get(placed.size());
        Stream<Place> present = IntStream.rangeClosed(job.least(), job.most())
                .boxed()
                .flatMap(size ->
                        IntStream.rangeClosed(0, HORIZON - size).mapToObj(start -> new Place(job, start, size)));
        return Stream.concat(present, job.optional() ? Stream.of(new Place(job, HORIZON, 0)) : Stream.empty())
                .mapToDouble(place -> optimum(
                        parts,
                        jobs,
                        Stream.concat(placed.stream(), Stream.of(place)).toList()))
                .min()
                .orElseThrow();
    }

    /** Infinite where a part does not hold. */
    private static double cost(Set<Part> parts, List<Place> all) {
        List<Place> present = all.stream().filter(place -> place.size() > 0).toList();
        if (!parts.stream().allMatch(part -> holds(part, all, present))) {
            return Double.POSITIVE_INFINITY;
        }
        double cost = parts.contains(Part.CUMULATIVE_BY_PERIOD)
                ? (double) present.stream().map(Place::period).distinct().count()
                : 0;
        for (Place place : all) {
            cost += place.start() * place.job().startCost();
        }
        for (Place place : present) {
            cost += place.job().presenceCost()
                    + place.size()
                            * (place.job().sizeCost() + (parts.contains(Part.STEP_COST) ? RATES[place.period()] : 0));
        }
        return cost;
    }

    private static boolean holds(Part part, List<Place> all, List<Place> present) {
        boolean within = present.stream().allMatch(place -> place.end() <= PERIODS.end(place.period()));
        int total = present.stream().mapToInt(Place::size).sum();
        return switch (part) {
            case FORBID_EXTENT, STEP_COST -> within;
            case CUMULATIVE -> IntStream.range(0, HORIZON).allMatch(step -> load(present, step) <= 2);
            case CUMULATIVE_BY_PERIOD ->
                within
                        && IntStream.range(0, HORIZON)
                                .allMatch(step -> load(present, step) <= CAPACITIES[PERIODS.at(step)]);
            case ALWAYS_CONSTANT ->
                within
                        && allPairs(
                                present,
                                (a, b) -> (a.start() == b.start() && a.size() == b.size())
                                        || a.end() <= b.start()
                                        || b.end() <= a.start());
            case ALWAYS_EQUAL ->
                within
                        && allPairs(
                                present,
                                (a, b) -> a.period() != b.period()
                                        || a.job().state() == b.job().state());
            case TOTAL -> total >= 4 && total <= 6;
            case SIDE_CONSTRAINT -> all.get(0).end() <= all.get(1).start();
        };
    }

    private static int load(List<Place> places, int step) {
        return places.stream()
                .filter(place -> place.covers(step))
                .mapToInt(place -> place.job().height())
                .sum();
    }

    private static boolean allPairs(List<Place> places, BiPredicate<Place, Place> test) {
        return places.stream().allMatch(a -> places.stream().allMatch(b -> test.test(a, b)));
    }
}
