/** The campaign against false claims: odd instances, every solver, and a judge that holds each claim against all plans. */
@NullMarked
package org.cutlab.benchmarks.claims;

import org.jspecify.annotations.NullMarked;
