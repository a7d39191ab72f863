/** A fast estimate of what a group costs on a set of stocks, and the searches over sets that it allows. No bound rests on it. */
@NullMarked
package org.cutlab.colgen.internal.sets;

import org.jspecify.annotations.NullMarked;
