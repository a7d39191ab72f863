package org.cutlab.engines.internal.minizinc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cutlab.core.Budget;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private static final String SOLUTION = "{'type': 'solution', 'output': {'default': ''}}";
    private static final String OPTIMAL = "{'type': 'status', 'status': 'OPTIMAL_SOLUTION'}";

    private static String block(String figures) {
        return "{'type': 'statistics', 'statistics': {" + figures + "}}";
    }

    private static Messages after(String... lines) {
        Messages messages = new Messages(line -> {}, values -> {});
        Stream.of(lines).forEach(line -> messages.read(line.replace('\'', '"')));
        return messages;
    }

    @Test
    void aTrailingBlockDoesNotReplaceTheSearchsOwn() {
        Messages messages = after(
                block("'nodes': 3, 'objectiveBound': -9"),
                SOLUTION,
                block("'nodes': 40, 'failures': 7, 'objectiveBound': -5"),
                block("'nodes': 0, 'failures': 0, 'objectiveBound': 0"),
                block("'nSolutions': 1"));
        assertThat(messages.counts()).isEqualTo(Map.of("nodes", 40.0, "failures", 7.0));
        assertThat(messages.statistic("objectiveBound")).hasValue(-5);
    }

    @Test
    void aSearchThatWasStoppedBeforeItToldItsCountHasNone() {
        assertThat(after(block("'flatTime': 1"), SOLUTION).counts()).isEmpty();
        assertThat(after(block("'nodes': 3"), SOLUTION).counts()).isEmpty();
        assertThat(after(SOLUTION, block("'nodes': 0")).counts()).isEmpty();
        assertThat(after(SOLUTION, block("'nodes': 0"), OPTIMAL).counts()).isEqualTo(Map.of("nodes", 0.0));
    }

    @Test
    void aSolverThatListsNoFlagForTheSeedGetsItToo() {
        Installed gurobi =
                new Installed("org.minizinc.mip.gurobi", "1", List.of("mip"), List.of("-i", "-p", "-s"), List.of());
        assertThat(gurobi.searchFlags(2, Budget.ofSeconds(60).withSeed(7))).containsSequence("-r", "7");
    }
}
