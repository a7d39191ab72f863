package org.cutlab.testkit;

import java.util.OptionalDouble;

/**
 * An instance of any problem, with an optimum that does not come from the solver under test.
 *
 * @param optimum empty if there is no plan
 */
public record KnownCase<I>(I instance, OptionalDouble optimum) {}
