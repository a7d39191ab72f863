package org.cutlab.colgen.internal.bounds;

/**
 * How the {@link Decomposition} divides its effort between prices, trees and branching on the supply.
 *
 * @param steps the most prices that are tried at one visit of a node
 * @param ofGap the prices move while they promise this share of the gap
 * @param ofGrowth and this share of what growing the trees gains
 * @param growth the trees get this multiple of the effort that the prices took
 * @param split a node is split once growing gains less than this share of the gap; sooner makes more nodes, each with prices to find
 * @param widestGap for all these, the gap counts as at most this share of the cost
 * @param slack the trees are brought up to date to within this share of what a proposal promises
 * @param radius the first reach of the box round the prices, as a share of each; a wider one moves faster, and overshoots more
 * @param trust the box widens when a step keeps this share of its promise; also the weight of the latest growth
 * @param balance in cost units, what an even split counts for beside a difference in cost
 */
record PriceTuning(
        int steps,
        double ofGap,
        double ofGrowth,
        double growth,
        double split,
        double widestGap,
        double slack,
        double radius,
        double trust,
        double balance) {
    static final PriceTuning USUAL = new PriceTuning(8, 0.02, 0.4, 0.7, 0.007, 0.03, 0.3, 0.3, 0.3, 0.02);
}
