package org.cutlab.benchmarks.claims;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.coil.Coil;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Variant;
import org.cutlab.coil.internal.Checker;
import org.cutlab.core.Gaps;
import org.cutlab.core.Generator;
import org.cutlab.core.Parameters;
import org.cutlab.core.Solver;

/** Trials of the coil problem, by size. */
enum CoilFamily implements Family {
    /** 1 to 3 orders of a few items, for any solver and for brute force. */
    TINY {
        @Override
        public Trial draw(Random random) {
            Dice dice = new Dice(random);
            return trial(dice, new CoilShapes(dice).free(dice.between(1, 3), 3), Optional.empty(), entrants(dice, 4));
        }

        @Override
        public OptionalDouble optimum(Object instance) {
            return BruteForce.optimum((Instance) instance);
        }
    },

    /** 3 to 7 orders, for any solver. */
    SMALL {
        @Override
        public Trial draw(Random random) {
            Dice dice = new Dice(random);
            return shaped(dice, dice.between(3, 7), entrants(dice, 3));
        }
    },

    /** 8 to 32 orders, for some seconds of {@code colgen} beside a heuristic. One in three is an unfiltered draw of the generator. */
    LARGE {
        @Override
        public Trial draw(Random random) {
            Dice dice = new Dice(random);
            int orders = dice.between(8, 32);
            List<Trial.Entrant> entrants = List.of(
                    new Trial.Entrant(dice.among(COLGEN), 3, dice.oneIn(8) ? 2 : 1),
                    new Trial.Entrant(dice.among(List.of("first-fit", "optaplanner", "cp-sr", "sequential")), 0.2, 1));
            if (!dice.oneIn(3)) {
                return shaped(dice, orders, entrants);
            }
            Generator<Instance> generator = COIL.generator();
            Instance drawn = generator.generate(
                    orders,
                    dice.between(1, 10),
                    random.nextInt(),
                    Parameters.parse(generator.parameters(), "filtered=false"));
            return trial(dice, drawn, Optional.empty(), entrants);
        }
    },

    /** Two orders in millimetres at tiny prices, for any solver and for brute force. */
    COUNTED {
        @Override
        public Trial draw(Random random) {
            Dice dice = new Dice(random);
            return inMillimetres(dice, new MillimetreShapes(dice).wide(), entrants(dice, 4));
        }

        @Override
        public OptionalDouble optimum(Object instance) {
            return TINY.optimum(instance);
        }
    },

    /** The same with a hundred items on a level, which is beyond brute force. */
    CROWDED {
        @Override
        public Trial draw(Random random) {
            Dice dice = new Dice(random);
            return inMillimetres(dice, new MillimetreShapes(dice).crowded(), entrants(dice, 2));
        }
    },

    /** 1 to 5 orders, half of the time with fixed lengths, for the pattern and arc-flow models. Brute force takes up to 3. */
    PATTERNS {
        @Override
        public Trial draw(Random random) {
            Dice dice = new Dice(random);
            CoilShapes shapes = new CoilShapes(dice, dice.oneIn(2));
            List<Trial.Entrant> entrants = Stream.concat(
                            entrants(dice, 0).stream(),
                            Stream.of("mip-pattern", "mip-arcflow").map(name -> new Trial.Entrant(name, 0.3, 1)))
                    .toList();
            if (dice.oneIn(2)) {
                return trial(dice, shapes.free(dice.between(1, 3), 3), Optional.empty(), entrants);
            }
            CoilShapes.Planted planted = shapes.planted(dice.between(2, 5));
            return trial(dice, planted.instance(), Optional.of(planted.plan()), entrants);
        }

        @Override
        public OptionalDouble optimum(Object instance) {
            return ((Instance) instance).orders().size() <= 3 ? TINY.optimum(instance) : OptionalDouble.empty();
        }
    },

    /** As {@link #TINY}, for the formulations on MiniZinc's Gecode and COIN-BC. */
    MINIZINC {
        @Override
        public Trial draw(Random random) {
            Dice dice = new Dice(random);
            List<Trial.Entrant> entrants = Stream.of(
                            dice.among(List.of("cp-co", "cp-it", "cp-st", "cp-sr")),
                            dice.among(List.of("mip-co", "mip-as")))
                    .map(name -> name + ":engine=minizinc,backend="
                            + (name.startsWith("cp") == dice.oneIn(5) ? "coin-bc" : "gecode"))
                    .map(spec -> new Trial.Entrant(spec, 2, 1))
                    .toList();
            return trial(
                    dice,
                    new CoilShapes(dice).free(dice.between(1, 3), 3),
                    Optional.empty(),
                    Stream.concat(entrants(dice, 0).stream(), entrants.stream()).toList());
        }

        @Override
        public OptionalDouble optimum(Object instance) {
            return TINY.optimum(instance);
        }
    };

    private static final Coil COIL = new Coil();
    private static final List<String> COLGEN = List.of("colgen", "colgen:start=none");

    /** The share of the constant part that the rounding of two objectives can reach: some tens of their last bits. */
    private static final double ROUNDING = 1e-14;

    /** However large the constant part, a claim that misses by a whole stock is false. */
    private static final double OF_A_STOCK = 0.5;

    /** The share by which two areas can differ when their lengths are written to twelve digits. */
    private static final double TIDYING = 1e-11;

    @Override
    public String label() {
        return "coil-" + name().toLowerCase(Locale.ROOT);
    }

    @Override
    public double allowance(Object instance, double objective) {
        return tolerance((Instance) instance, objective, OF_A_STOCK);
    }

    @Override
    public double spread(Object instance, double objective) {
        return tolerance((Instance) instance, objective, Double.POSITIVE_INFINITY);
    }

    /**
     * Twelve digits are an excuse only while they cost no more than optimality allows on the cheapest stock.
     *
     * @param stocks how many of the cheapest stock rounding may excuse
     */
    private static double tolerance(Instance instance, double objective, double stocks) {
        double share = Gaps.OPTIMAL_PERCENT / 100;
        double offset = instance.costOffset();
        double cheapest = IntStream.range(0, instance.stocks().size())
                .filter(k -> instance.stock(k).count() > 0)
                .mapToDouble(instance::stockCost)
                .filter(price -> price > 0)
                .reduce(Double.POSITIVE_INFINITY, Math::min);
        return share * Math.max(0, objective + offset)
                + Math.min(ROUNDING * offset, stocks * cheapest)
                + Math.min(TIDYING * offset, share * cheapest);
    }

    @Override
    public boolean leans(Object instance, Object plan) {
        return !Checker.holdsStrictly((Instance) instance, (Plan) plan);
    }

    /** {@code colgen} and some others, each with random values for its choices. */
    private static List<Trial.Entrant> entrants(Dice dice, int others) {
        List<Solver<Instance, Plan>> solvers = Judge.REGISTRY.solvers(COIL).stream()
                .filter(solver -> !solver.name().equals("colgen"))
                .toList();
        return Stream.concat(
                        Stream.of(new Trial.Entrant(dice.among(COLGEN), 0.3, 1)),
                        dice.some(solvers, others).stream()
                                .map(solver -> new Trial.Entrant(
                                        dice.spec(solver), solver.name().equals("optaplanner") ? 0.05 : 0.2, 1)))
                .toList();
    }

    Trial shaped(Dice dice, int orders, List<Trial.Entrant> entrants) {
        CoilShapes shapes = new CoilShapes(dice);
        if (dice.oneIn(4)) {
            return trial(dice, shapes.free(orders, 3), Optional.empty(), entrants);
        }
        CoilShapes.Planted planted = shapes.planted(orders);
        return trial(dice, planted.instance(), Optional.of(planted.plan()), entrants);
    }

    Trial trial(Dice dice, Instance drawn, Optional<Plan> planted, List<Trial.Entrant> entrants) {
        Instance instance = (dice.oneIn(2) ? new LineFields(dice).on(drawn, planted) : drawn)
                .as(dice.among(List.of(Variant.values())));
        BigDecimal width = dice.oneIn(8) ? new BigDecimal("25.4") : dice.powerOfTen(-3, 8);
        BigDecimal length = dice.oneIn(8) ? new BigDecimal("0.3048") : dice.powerOfTen(-3, 8);
        BigDecimal weight = dice.oneIn(3) ? dice.powerOfTen(-5, 4) : BigDecimal.ONE;
        return trial(instance, planted, twin(dice, width, length, weight), entrants);
    }

    /** The twin is in larger units, with the same prices. */
    Trial inMillimetres(Dice dice, CoilShapes.Planted planted, List<Trial.Entrant> entrants) {
        BigDecimal width = dice.powerOfTen(-3, 0);
        BigDecimal length = dice.powerOfTen(-6, 0);
        Twin twin = twin(dice, width, length, BigDecimal.ONE.divide(width.multiply(length)));
        return trial(planted.instance(), Optional.of(planted.plan()), twin, entrants);
    }

    private Trial trial(Instance instance, Optional<Plan> planted, Twin twin, List<Trial.Entrant> entrants) {
        double known = planted.filter(plan -> Checker.holdsStrictly(instance, plan))
                .map(plan -> COIL.check(instance, plan).objective())
                .orElse(Double.POSITIVE_INFINITY);
        return new Trial(this, COIL.toJson(instance), instance.variant().label(), twin, entrants, known);
    }

    /** Widths, lengths and weights each get a unit of their own. */
    private static Twin twin(Dice dice, BigDecimal width, BigDecimal length, BigDecimal weight) {
        Map<String, BigDecimal> factors = new HashMap<>(Map.of(
                "width",
                width,
                "kerf",
                width,
                "edgeTrim",
                width,
                "price",
                width.multiply(length).multiply(weight)));
        Stream.of("length", "minLength", "maxLength").forEach(key -> factors.put(key, length));
        Stream.of("minArea", "maxArea").forEach(key -> factors.put(key, width.multiply(length)));
        Stream.of("stock", "fulfilled", "inventory", "tardiness").forEach(key -> factors.put(key, weight));
        return new Twin(
                factors,
                dice.oneIn(3) ? List.of("orders", "stocks") : List.of(),
                dice.oneIn(3) ? "stocks" : "",
                width.multiply(length).multiply(weight).doubleValue());
    }
}
