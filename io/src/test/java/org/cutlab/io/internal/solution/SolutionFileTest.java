package org.cutlab.io.internal.solution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Stream;
import org.cutlab.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The samples of CBC, SCIP and HiGHS are laid out as those programs write them, and the others as their manuals say. */
class SolutionFileTest {
    static Stream<String> solutions() {
        return Stream.of(
                "Optimal - objective value -7.50000000\n      0 c_s1      1     70.2\n      2 y_s1_j0   2.5   0\n",
                "Stopped on time - objective value -7.5\r\n      0 r4.8b_0  9  0\r\n      5 r4.8b_5  3  0\r\n      0 c_s1  1  70.2\r\n**    2 y_s1_j0  2.5  0\r\n",
                "solution status: time limit reached\nobjective value:      -7.5\nc_s1      1 \t(obj:70.2)\ny_s1_j0   2.5 \t(obj:0)\n",
                "Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective -7.5\n# Columns 2\nc_s1 1\ny_s1_j0 2.5\n# Rows 1\nr4.8b_0 9\n",
                "Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective -7.5\n# Columns -2\nc_s1 1 0\ny_s1_j0 2.5 2\n",
                """
   Columns
       Index Status        Lower        Upper       Primal         Dual  Type        Name
           0                   0            1            1               Integer     c_s1
           1                   0          inf          2.5               Continuous  y_s1_j0
   Rows
       Index Status        Lower        Upper       Primal         Dual  Name
           0                -inf            9            9               r4.8b_0

   Model status: Optimal

   Objective value: -7.5
   """,
                "# Solution for model m\n# Objective value = -7.5000000000000000e+00\nc_s1 1\ny_s1_j0 2.5000000000000000e+00\n",
                """
   {"SolutionInfo": {"Status": 2, "ObjVal": "-7.5", "SolCount": 3},
    "Vars": [{"VarName": "c_s1", "X": 1}, {"VarName": "y_s1_j0", "X": "2.5"}]}
   """,
                """
   <?xml version = "1.0" encoding="UTF-8" standalone="yes"?>
   <CPLEXSolutions version="1.2">
    <CPLEXSolution version="1.2">
     <header solutionName="incumbent" objectiveValue="-7.5" primalFeasible="1"/>
     <linearConstraints><constraint name="r4.8b_0" index="0" slack="0"/></linearConstraints>
     <variables><variable name="c_s1" index="0" value="1"/><variable name="y_s1_j0" index="1" value="2.5"/></variables>
    </CPLEXSolution>
    <CPLEXSolution version="1.2">
     <header objectiveValue="3"/><variables><variable name="c_s1" index="0" value="0"/></variables>
    </CPLEXSolution>
   </CPLEXSolutions>
   """);
    }

    @ParameterizedTest
    @MethodSource("solutions")
    void eachFormatGivesTheSameValues(String text) {
        SolutionFile solution = SolutionFile.parse(text, "m.sol").orElseThrow();
        assertThat(solution.values()).isEqualTo(Map.of("c_s1", 1.0, "y_s1_j0", 2.5));
        assertThat(solution.objective()).contains(-7.5);
    }

    @Test
    void theRoundingIsTheFormatsOrElseWhatTheValuesShow() {
        Map.of(
                        "Optimal - objective value 1\n 0 y 2.5 0\n", 8,
                        "Columns\nIndex\n0 0 inf 2.5 Continuous y\n", 6,
                        "x 1.25475e+06\ny 2.5\n", 6,
                        "x 1254753\ny 2.5\n", SolutionFile.ALL_DIGITS)
                .forEach((text, digits) -> assertThat(
                                SolutionFile.parse(text, "m.sol").orElseThrow().digits())
                        .as(text)
                        .isEqualTo(digits));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Infeasible - objective value 3\n 0 c_s1 1 0\n",
                "Stopped on time (no integer solution - continuous used) - objective value 3\n 0 c_s1 0.5 0\n",
                "solution status: infeasible\nno solution available\n",
                "Model status\nTime limit reached\n\n# Primal solution values\nNone\n\n# Dual solution values\nNone\n",
                "Columns\nIndex Status Lower Upper Primal Dual Type Name\n0 0 1 Integer c_s1\nRows\n\nModel status: Time limit reached\n\nObjective value: inf\n",
                "{\"SolutionInfo\": {\"Status\": 3, \"SolCount\": 0}}"
            })
    void aFileMaySayThatThereIsNoSolution(String text) {
        assertThat(SolutionFile.parse(text, "m.sol")).isEmpty();
    }

    @Test
    void aFaultIsNamedByItsPlace() {
        Map.of(
                        "c_s1 1\ny_s1_j0\n",
                        "m.sol, line 2: expected a variable's name and its value",
                        "c_s1 1\nc_s1 0\n",
                        "m.sol, line 2: c_s1 has a value already",
                        "Model status\nOptimal\n# Primal solution values\nFeasible\nObjective 1\n# Columns 2\nc_s1 1",
                        "m.sol: ends before its 2 columns do",
                        "<CPLEXSolution>\n<variables>",
                        "m.sol, line 2: not valid XML",
                        "{\"SolutionInfo\": {\"SolCount\": 1}, \"Vars\": [{\"VTag\": [\"a\"], \"X\": 1}]}",
                        "m.sol, Vars entry 1: has a VTag in place of its VarName",
                        "{\"SolutionInfo\": {\"SolCount\": 1}}",
                        "m.sol: has a solution but not its Vars",
                        "c Problem: m\nc Rows: 2\n",
                        "m.sol: is in the style of GLPK",
                        " \n",
                        "m.sol: is empty")
                .forEach((text, message) -> assertThatThrownBy(() -> SolutionFile.parse(text, "m.sol"))
                        .isInstanceOf(InputException.class)
                        .hasMessageStartingWith(message));
    }
}
