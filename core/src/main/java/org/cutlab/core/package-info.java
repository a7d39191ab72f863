/** What every problem and solver shares: budgets, parameters, checked results and the registry. */
@NullMarked
package org.cutlab.core;

import org.jspecify.annotations.NullMarked;
