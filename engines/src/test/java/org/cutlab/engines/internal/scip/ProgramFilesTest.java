package org.cutlab.engines.internal.scip;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import com.google.ortools.modelbuilder.ModelBuilder;
import java.util.Random;
import java.util.stream.IntStream;
import org.cutlab.engines.internal.OrTools;
import org.junit.jupiter.api.Test;

class ProgramFilesTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    /** A column of each kind, the whole ones first; a range, an equation, an empty row and a free one. */
    private static final MPModelProto SMALL = MPModelProto.newBuilder()
            .setObjectiveOffset(-1254753.5)
            .addVariable(column("b", 0, 1, true, 0.1 + 0.2))
            .addVariable(column("n", -3, NONE, true, 0))
            .addVariable(column("below", -NONE, -2, false, 1e-7))
            .addVariable(column("any_value", -NONE, NONE, false, 0))
            .addVariable(column("unused", 2, 1254753, false, 0))
            .addConstraint(row("range", 1, 1254753)
                    .addVarIndex(0)
                    .addCoefficient(-1254753)
                    .addVarIndex(1)
                    .addCoefficient(1.0 / 3))
            .addConstraint(row("same", 2e20, 2e20).addVarIndex(3).addCoefficient(1))
            .addConstraint(row("empty", -NONE, 0))
            .addConstraint(row("free", -NONE, NONE).addVarIndex(2).addCoefficient(1))
            .build();

    private static MPVariableProto.Builder column(String name, double least, double most, boolean whole, double cost) {
        return MPVariableProto.newBuilder()
                .setName(name)
                .setLowerBound(least)
                .setUpperBound(most)
                .setIsInteger(whole)
                .setObjectiveCoefficient(cost);
    }

    private static MPConstraintProto.Builder row(String name, double least, double most) {
        return MPConstraintProto.newBuilder().setName(name).setLowerBound(least).setUpperBound(most);
    }

    @Test
    void anLpFileHasEveryDigit() {
        assertThat(LpText.of(NamedProgram.of(SMALL))).isEqualTo("""
                Minimize
                 Obj: +0.30000000000000004 b +1e-7 below +0 unused -1254753.5 Constant
                Subject To
                 range_lhs: -1254753 b +0.3333333333333333 n >= 1
                 range_rhs: -1254753 b +0.3333333333333333 n <= 1254753
                 same: +1 any_value = 2e+20
                 empty: +0 b <= 0
                Bounds
                 -3 <= n
                 -inf <= below <= -2
                 any_value free
                 2 <= unused <= 1254753
                 Constant = 1
                Binaries
                 b
                Generals
                 n
                End
                """);
    }

    @Test
    void orToolsReadsTheSameProgramFromAnMpsFile() {
        OrTools.load();
        NamedProgram program = NamedProgram.of(SMALL);
        ModelBuilder read = new ModelBuilder();
        assertThat(read.importFromMpsString(MpsText.of(program))).isTrue();
        assertThat(IntStream.range(0, read.numVariables())
                        .mapToObj(read::varFromIndex)
                        .map(x -> column(
                                        x.getName(),
                                        x.getLowerBound(),
                                        x.getUpperBound(),
                                        x.getIntegrality(),
                                        x.getObjectiveCoefficient())
                                .build()))
                .startsWith(SMALL.getVariableList().toArray(MPVariableProto[]::new))
                .endsWith(column("Constant", 1, 1, false, -1254753.5).build());
        assertThat(read.numConstraints()).isEqualTo(4);
        assertThat(read.constraintFromIndex(0).getLowerBound()).isEqualTo(1);
        assertThat(read.constraintFromIndex(1).getUpperBound()).isEqualTo(1254753);
        assertThat(read.getHelper().getConstraintCoefficients(1)).containsExactly(-1254753, 1.0 / 3);
    }

    @Test
    void longRowsAreBrokenWithinTheLinesThatCplexReads() {
        Random random = new Random(1);
        MPModelProto.Builder program = MPModelProto.newBuilder();
        MPConstraintProto.Builder sum = row("sum", 1, NONE);
        for (int j = 0; j < 500; j++) {
            program.addVariable(column("x".repeat(1 + j % 80) + j, 0, 9, false, random.nextGaussian()));
            sum.addVarIndex(j).addCoefficient(Math.pow(10, 30 * random.nextGaussian()));
        }
        String text = LpText.of(NamedProgram.of(program.addConstraint(sum).build()));
        assertThat(text.lines()).allMatch(line -> line.length() <= 560);
        String[] words =
                text.substring(text.indexOf("sum:"), text.indexOf(">=")).split("\\s+", -1);
        assertThat(IntStream.range(0, 500).mapToObj(j -> Double.valueOf(words[1 + 2 * j])))
                .containsExactlyElementsOf(sum.getCoefficientList());
    }
}
