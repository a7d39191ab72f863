/** What the contract suites share with CutLab's own tests. */
@NullMarked
package org.cutlab.testkit.internal;

import org.jspecify.annotations.NullMarked;
