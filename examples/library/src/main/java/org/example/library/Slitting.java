package org.example.library;

import java.util.List;
import org.cutlab.coil.Coil;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.core.Budget;
import org.cutlab.core.Registry;
import org.cutlab.core.Result;
import org.cutlab.core.Run;

/** Builds an instance in code, solves it, and prints the checked plan. */
public final class Slitting {
    private Slitting() {}

    public static void main(String[] arguments) {
        List<Order> orders = List.of(Order.fixed("narrow", 10, 100, 8), Order.fixed("wide", 20, 100, 4));
        List<Stock> stocks = List.of(new Stock("coil", 40, 200, 0, 3));
        Instance instance = new Instance("slitting", orders, stocks, 8, Weights.DEFAULT);

        Coil coil = new Coil();
        Result<Plan> result = Run.of(coil, instance, Registry.load().solver(coil, "first-fit"))
                .solve(Budget.ofSeconds(30));

        System.out.println(result.status().label() + ", cost "
                + result.cost().map(Math::round).orElseThrow());
        for (Cut cut : result.plan().orElseThrow().cuts()) {
            System.out.println(instance.stock(cut.stock()).id() + ": " + cut.levels());
        }
    }
}
