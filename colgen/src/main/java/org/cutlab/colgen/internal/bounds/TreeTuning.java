package org.cutlab.colgen.internal.bounds;

/**
 * How a tree branches and solves its nodes. Amounts are in cost units.
 *
 * @param strongBranches the most that are tried for a node; more give smaller trees, and slower nodes
 * @param trustedLead a branch with a trusted record is tried only if it promises so many times the best score so far
 * @param gainCap the most that a branch's gain counts for, so that a side without a plan does not outweigh all others
 * @param typicalShare of the gap, what a branch without a record is expected to gain
 * @param leastGain of that, what a side counts for even if it gains nothing; more favours the other side's gain over balance
 * @param precision a node is solved to within this share of its gap, and ten times that may be out of date; less takes more rounds
 * @param reach the most that a gap counts for in that, and how far above a known plan the nodes of a {@link GroupTree} are solved
 * @param manyLevels among so many, one level more or less matters far less than the choice of stocks
 * @param haste in a search for plans, by so much for each split a deeper leaf comes before one with a lower bound
 */
record TreeTuning(
        int strongBranches,
        double trustedLead,
        double gainCap,
        double typicalShare,
        double leastGain,
        double precision,
        double reach,
        int manyLevels,
        double haste) {
    static final TreeTuning USUAL = new TreeTuning(6, 1.5, 100, 0.3, 0.03, 0.002, 0.1, 100, 0.01);
}
