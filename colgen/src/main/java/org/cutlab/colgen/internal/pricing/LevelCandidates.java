package org.cutlab.colgen.internal.pricing;

import java.util.List;

/**
 * The levels worth cutting from stocks of one width.
 *
 * @param excess no level that is left out beats those on offer by more than this per unit length; 0 when pricing was exact
 */
public record LevelCandidates(List<Offer> offers, double excess) {}
