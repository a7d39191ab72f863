package org.cutlab.colgen.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.Optional;
import org.cutlab.coil.Coil;
import org.cutlab.colgen.internal.data.Effort;
import org.cutlab.core.Budget;
import org.cutlab.core.internal.Deaf;
import org.cutlab.models.internal.parts.Portion;
import org.cutlab.testkit.ReferenceCase;
import org.junit.jupiter.api.Test;

class PartsTest {
    private static final Coil COIL = new Coil();

    /** It is meant for huge instances, and holds for any with several treatments. */
    @Test
    void itsPlanAndItsBoundAgreeWithTheReference() {
        int plans = 0;
        int gains = 0;
        for (ReferenceCase known : ReferenceCase.all().stream()
                .filter(one -> one.optimum().isPresent() && one.instance().treatments() > 1)
                .limit(12)
                .toList()) {
            Budget budget = Budget.ofSeconds(600);
            Component whole = new Component(Portion.whole(known.instance()), Optional.empty(), budget);
            double areaBound = whole.bound();
            Parts parts =
                    new Parts(new Worker(whole, EnumSet.allOf(Strategy.class), budget, new Effort(), new Deaf<>()));
            while (!whole.hasRoot()) {
                parts.advance(0);
            }
            assertThat(whole.bound() - known.instance().costOffset())
                    .isLessThanOrEqualTo(known.optimum().orElseThrow() + ReferenceCase.ROUNDING);
            gains += whole.bound() > areaBound ? 1 : 0;
            if (whole.hasPlan()) {
                plans++;
                assertThat(COIL.check(known.instance(), whole.plan()).faults()).isEmpty();
            }
        }
        assertThat(plans).isPositive();
        assertThat(gains).isPositive();
    }
}
