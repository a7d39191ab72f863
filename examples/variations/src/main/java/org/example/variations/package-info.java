/** Three solvers that each change one thing in a model of the thesis. */
@NullMarked
package org.example.variations;

import org.jspecify.annotations.NullMarked;
