package org.cutlab.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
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
    private static final Parameter<Map<String, String>> SET = Parameter.group("set", "");
    private static final List<Parameter<?>> DECLARED = List.of(SHAPE, ROUNDS, SYMMETRY, SET);

    @Test
    void readsTypedValuesAndWritesThemInOneForm() {
        Parameters parameters = Parameters.parse(DECLARED, " rounds = 5.0,shape=Benders-LB");
        assertThat(parameters.get(SHAPE)).isEqualTo(Shape.BENDERS_LB);
        assertThat(parameters.get(ROUNDS)).isEqualTo(5);
        assertThat(parameters.get(SYMMETRY)).isTrue();
        assertThat(parameters).hasToString("shape=benders-lb,rounds=5");
        assertThat(parameters.all()).containsEntry("symmetry", "true");
    }

    @Test
    void theMembersOfAGroupIdentifyARunInAnyOrderAndAnEmptyGroupDoesNot() {
        Parameters parameters = Parameters.parse(DECLARED, "set.b/c=x=1,rounds=3,set.a=0");
        assertThat(parameters.get(SET)).isEqualTo(Map.of("a", "0", "b/c", "x=1"));
        assertThat(parameters).hasToString("rounds=3,set.a=0,set.b/c=x=1");
        assertThat(parameters.identity()).containsOnlyKeys("shape", "rounds", "symmetry", "set.a", "set.b/c");
        assertThat(Parameters.parse(DECLARED, "").identity()).containsOnlyKeys("shape", "rounds", "symmetry");
        assertThat(Parameters.parse(DECLARED, "").get(SET)).isEmpty();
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
                "set.=1; unknown parameter 'set.'",
                "set.a=; set.a needs a value",
                "rounds; expected key=value",
                "rounds=1,rounds=2; given twice"
            })
    void namesTheCause(String text, String cause) {
        assertThatThrownBy(() -> Parameters.parse(DECLARED, text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
