package org.cutlab.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class InnerSolverTest {
    private static final Parameter<Integer> ROUNDS = Parameter.integer("rounds", 3, 1, 9, "");
    private static final Parameter<Boolean> SORTED =
            Parameter.flag("sorted", true, "").addedLater();
    private static final List<Parameter<?>> OUTER = List.of(ROUNDS, Parameter.solver("on", "plain", ""));

    private record Plain(String name, List<Parameter<?>> parameters) implements Solver<String, String> {
        @Override
        public String description() {
            return name;
        }

        @Override
        public Class<? extends Problem<String, String>> problem() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Outcome<String> solve(String instance, Parameters values, Budget budget, Listener<String> listener) {
            return Outcome.of(instance);
        }
    }

    private static Parameters parse(String text) {
        return Parameters.parse(
                OUTER,
                text,
                spec -> SolverSpec.of(
                        new Plain("plain", List.of(SORTED, ROUNDS)), spec.contains(":") ? spec.split(":", 2)[1] : ""));
    }

    @Test
    void takesTheRestOfTheSpec() {
        Parameters parameters = parse("rounds=2, on = plain:rounds=5.0,sorted=FALSE");
        assertThat(parameters.get(ROUNDS)).isEqualTo(2);
        assertThat(parameters.inner().orElseThrow().parameters().get(ROUNDS)).isEqualTo(5);
        assertThat(parameters).hasToString("rounds=2,on=plain:sorted=false,rounds=5");
    }

    @Test
    void spellsOutTheInnerDefaults() {
        assertThat(parse("")).hasToString("");
        assertThat(parse("").all()).containsEntry("on", "plain:sorted=true,rounds=3");
        assertThat(parse("on=plain:sorted=true").identity()).hasToString("{rounds=3, on=plain:rounds=3}");
    }

    @Test
    void refusesABadInnerSpec() {
        assertThatThrownBy(() -> parse("on=plain,rounds=2")).hasMessageContaining("it must come last");
        assertThatThrownBy(() -> parse("on=plain:rounds=10"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("solver plain: parameter rounds must be");
    }
}
