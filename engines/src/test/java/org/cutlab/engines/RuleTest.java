package org.cutlab.engines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.cutlab.core.Budget;
import org.junit.jupiter.api.Test;

class RuleTest {
    private static final Rule<Variable> SMALL = Rule.restricting("small", (model, x) -> model.add(x.atMost(3)));

    @Test
    void concernsOneStockOnlyIfItSaysSo() {
        assertFalse(SMALL.isPerStock());
        assertTrue(SMALL.perStock().isPerStock());
    }

    /** −x alone is least at 5, and −x + 2x at 1. */
    @Test
    void aCostRuleAddsToTheObjective() {
        Model model = Model.on(Engine.CHOCO, Budget.ofSeconds(60));
        Variable x = model.integer(1, 5, "x");
        model.state(Rule.<Variable>cost("twice", "", (same, y) -> y.times(2)), x);
        Solution best = model.minimise(x.times(-1)).best().orElseThrow();
        assertEquals(1, best.count(x));
        assertEquals(2, best.count(model.addedCost()));
    }

    @Test
    void keepsOnePromiseWhenItMakesAnother() {
        Rule.Shortcut shortcut = Rule.Shortcut.LENGTH_PROGRAM;
        assertTrue(SMALL.perStock().compatibleWith(shortcut).when(any -> true).isPerStock());
        assertTrue(SMALL.compatibleWith(shortcut).perStock().isCompatibleWith(shortcut));
    }
}
