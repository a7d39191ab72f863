package org.cutlab.related.internal.woodboard.cover;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.core.Budget;
import org.cutlab.models.internal.mip.Program;
import org.cutlab.models.internal.mip.Scip;
import org.cutlab.models.internal.mip.Sum;
import org.cutlab.models.internal.mip.Variable;
import org.cutlab.related.internal.woodboard.Board;
import org.cutlab.related.internal.woodboard.Instance;
import org.cutlab.related.internal.woodboard.Pattern;
import org.cutlab.related.internal.woodboard.svc.Pool;

/** The covering program in whole numbers, on SCIP, over the stored patterns of least reduced cost. */
final class Recombination {
    private static final int STALL_NODES = 2000;

    private Recombination() {}

    static void run(Instance instance, Columns store, Master.Solution root, int most, Pool pool, Budget slice) {
        int[] demands = instance.demands();
        double slack = pool.area() - root.area();
        List<Columns.Column> columns = store.all().stream()
                .map(column -> Map.entry(column, root.reducedCost(instance, column, demands)))
                .filter(priced -> priced.getValue() < slack)
                .sorted(Map.Entry.comparingByValue())
                .limit(most)
                .map(Map.Entry::getKey)
                .toList();
        double unit = instance.boards().stream().mapToDouble(Board::area).max().orElseThrow();
        Program program = new Program(slice);
        List<Sum> parts = Stream.generate(Sum::new).limit(demands.length).toList();
        List<Sum> boards =
                Stream.generate(Sum::new).limit(instance.boards().size()).toList();
        Sum area = new Sum();
        List<Variable> x = new ArrayList<>();
        for (Columns.Column column : columns) {
            Variable repeat = program.integer(
                    "x" + x.size(),
                    IntStream.of(column.parts).map(part -> demands[part]).max().orElse(0));
            column.pattern
                    .counts()
                    .forEach((part, count) -> parts.get(part).plus(Math.min(count, demands[part]), repeat));
            boards.get(column.pattern.board()).plus(1, repeat);
            area.plus(instance.board(column.pattern.board()).area() / unit, repeat);
            x.add(repeat);
        }
        IntStream.range(0, demands.length).forEach(i -> program.atLeast(parts.get(i), demands[i]));
        IntStream.range(0, boards.size())
                .forEach(j -> program.atMost(boards.get(j), instance.board(j).count()));
        program.minimise(area);
        List<List<Pattern>> found = Collections.synchronizedList(new ArrayList<>());
        new Scip(program).stoppingAt(0, STALL_NODES).solve(slice, (solution, bound) -> {
            Cutting cutting = new Cutting(instance);
            IntStream.range(0, x.size()).forEach(p -> cutting.cut(columns.get(p).pattern, solution.count(x.get(p))));
            found.add(cutting.patterns);
        });
        if (!found.isEmpty()) {
            pool.offer(found.get(found.size() - 1));
        }
    }
}
