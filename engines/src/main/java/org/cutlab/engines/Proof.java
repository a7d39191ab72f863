package org.cutlab.engines;

import java.util.Optional;

/**
 * What a search has proved of its model.
 *
 * @param bound no solution's objective is lower: −∞ if nothing is known, and +∞ if there is no solution
 * @param doubt why the engine's own claims were set aside, if they were
 */
public record Proof(double bound, Optional<String> doubt) {}
