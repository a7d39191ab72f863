package org.cutlab.engines;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class RuleTest {
    private static final Rule<Variable> SMALL = Rule.restricting("small", (model, x) -> model.add(x.atMost(3)));

    @Test
    void concernsOneStockOnlyIfItSaysSo() {
        assertFalse(SMALL.isPerStock());
        assertTrue(SMALL.perStock().isPerStock());
    }

    @Test
    void keepsOnePromiseWhenItMakesAnother() {
        Rule.Shortcut shortcut = Rule.Shortcut.LENGTH_PROGRAM;
        assertTrue(SMALL.perStock().compatibleWith(shortcut).when(any -> true).isPerStock());
        assertTrue(SMALL.compatibleWith(shortcut).perStock().isCompatibleWith(shortcut));
    }
}
