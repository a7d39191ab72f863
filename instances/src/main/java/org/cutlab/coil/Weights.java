package org.cutlab.coil;

/**
 * The objective's coefficients.
 *
 * @param stock α, the cost per unit area of stock used
 * @param fulfilled β, the reward per unit area delivered
 * @param inventory the cost per unit area and unit time of cutting early
 * @param tardiness the cost per unit area and unit time of cutting late
 */
public record Weights(double stock, double fulfilled, double inventory, double tardiness) {
    /** The values of Luo (2022), section 2.2. */
    public static final Weights DEFAULT = new Weights(0.3, 0.7, 0.0006, 0.72);

    /** @throws IllegalArgumentException if a weight is negative or not finite */
    public Weights {
        new Ranges()
                .weight("stock", stock)
                .weight("fulfilled", fulfilled)
                .weight("inventory", inventory)
                .weight("tardiness", tardiness)
                .throwIfBroken();
    }
}
