package org.cutlab.coil.internal.books;

import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;

/** An order book, and the plan that it was built around, which holds in every variant. */
record Book(Instance instance, Plan witness) {}
