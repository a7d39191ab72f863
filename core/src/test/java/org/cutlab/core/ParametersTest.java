package org.cutlab.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParametersTest {
    enum Shape {
        SIMPLE,
        BENDERS_LB
    }

    private static final Parameter<Shape> SHAPE = Parameter.choice("shape", Shape.SIMPLE, "");
    private static final Parameter<Integer> ROUNDS = Parameter.integer("rounds", 3, 1, 9, "");
    private static final Parameter<Boolean> SYMMETRY = Parameter.flag("symmetry", true, "");
    private static final List<Parameter<?>> DECLARED = List.of(SHAPE, ROUNDS, SYMMETRY);

    @Test
    void readsTypedValuesAndWritesThemInOneForm() {
        Parameters parameters = Parameters.parse(DECLARED, " rounds = 5.0,shape=Benders-LB");
        assertThat(parameters.get(SHAPE)).isEqualTo(Shape.BENDERS_LB);
        assertThat(parameters.get(ROUNDS)).isEqualTo(5);
        assertThat(parameters.get(SYMMETRY)).isTrue();
        assertThat(parameters).hasToString("shape=benders-lb,rounds=5");
        assertThat(parameters.all()).containsEntry("symmetry", "true");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "round=2; did you mean 'rounds'",
                "colour=red; choose from shape, rounds, symmetry",
                "rounds=10; a whole number from 1 to 9",
                "rounds=1.5; a whole number from 1 to 9",
                "symmetry=yes; true|false",
                "rounds; expected key=value",
                "rounds=1,rounds=2; given twice"
            })
    void namesTheCause(String text, String cause) {
        assertThatThrownBy(() -> Parameters.parse(DECLARED, text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
