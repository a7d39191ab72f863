package org.cutlab.benchmarks.claims;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.cutlab.benchmarks.claims.CoilShapes.Planted;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;

/**
 * Coil instances in millimetres, whose coils are up to 1e8 long and mostly cost 1 or less. The constant part of the objective is then
 * up to 1e15 times a price. Each is built around a plan that gives every order its greatest area, so that its cost is that of the coils
 * alone, and there are coils to spare for a worse plan.
 */
final class MillimetreShapes {
    private final Dice dice;
    private final double width;
    private final double length;
    private final boolean fixedLengths;
    private final boolean exactAreas;

    MillimetreShapes(Dice dice) {
        this.dice = dice;
        this.width = dice.among(1000, 1250, 1500);
        this.length = dice.among(1.2e6, 5.1e6, 2e7, 1e8);
        this.fixedLengths = dice.oneIn(2);
        this.exactAreas = dice.oneIn(2);
    }

    /** Two orders with two to six items on a level, which brute force can solve. */
    Planted wide() {
        return planted(2, dice.between(1, 2), 3, 50);
    }

    /** Two to four orders with 100 to 120 items on a level. */
    Planted crowded() {
        int orders = dice.between(2, 4);
        return planted(orders, 100 / orders + 1, 120 / orders, 0.5);
    }

    /** Every coil of the plan has the same level, in which the orders share the width about evenly, in whole steps. */
    private Planted planted(int orders, int fewestAcross, int mostAcross, double step) {
        int coils = dice.between(1, 3);
        int levels = coils == 1 ? dice.between(1, 2) : 1;
        double levelLength = length / levels * dice.among(1, 1, 0.9);
        Map<Integer, Integer> items = new TreeMap<>();
        List<Order> demand = new ArrayList<>();
        double room = width;
        for (int i = 0; i < orders; i++) {
            int across = dice.between(fewestAcross, mostAcross);
            double share = i == orders - 1 ? room : room / (orders - i) * dice.among(0.8, 1, 1.2);
            double itemWidth = step * Math.floor(share / across / step);
            room -= across * itemWidth;
            items.put(i, across);
            demand.add(order(i, itemWidth, levelLength, itemWidth * across * levels * coils * levelLength));
        }
        List<Stock> stocks = stocks(coils);
        Cut cut = new Cut(stocks.size() - 1, Collections.nCopies(levels, new Level(levelLength, items)));
        return new Planted(
                new Instance("trial", demand, stocks, Instance.UNLIMITED, weights()),
                new Plan(Collections.nCopies(coils, cut)));
    }

    private Order order(int i, double itemWidth, double levelLength, double area) {
        return new Order(
                "o" + i,
                itemWidth,
                fixedLengths ? levelLength : Math.rint(levelLength * dice.among(0.6, 0.75, 0.9)),
                fixedLengths ? levelLength : Math.rint(levelLength * dice.among(1, 1.1)),
                exactAreas ? area : Math.rint(area * dice.among(0.6, 0.9, 0.99)),
                area,
                OptionalDouble.empty(),
                "");
    }

    /** The last is the plan's. Now and then another is twice as dear, or the coils are rewound, or they cost their area. */
    private List<Stock> stocks(int coils) {
        Stock stock = new Stock("s", width, length, 0, coils + dice.between(1, 2)).withRewind(dice.oneIn(6));
        if (dice.oneIn(8)) {
            return List.of(stock);
        }
        double price = dice.among(1, 1, 1, 0.01);
        return dice.oneIn(4)
                ? List.of(
                        new Stock("dear", width, length, 0, 1)
                                .withPrice(2 * price)
                                .withRewind(stock.rewind()),
                        stock.withPrice(price))
                : List.of(stock.withPrice(price));
    }

    private Weights weights() {
        return new Weights(Weights.DEFAULT.stock(), dice.among(0.7, 0.7, 0.7, 1, 0.013, 25), 0, 0);
    }
}
