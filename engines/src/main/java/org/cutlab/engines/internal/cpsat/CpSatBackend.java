package org.cutlab.engines.internal.cpsat;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CumulativeConstraintProto;
import com.google.ortools.sat.DecisionStrategyProto;
import com.google.ortools.sat.DecisionStrategyProto.DomainReductionStrategy;
import com.google.ortools.sat.ElementConstraintProto;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.IntervalConstraintProto;
import com.google.ortools.sat.LinearArgumentProto;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.LinearExpressionProto;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.core.InputException;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Model;
import org.cutlab.engines.Proof;
import org.cutlab.engines.Variable;
import org.cutlab.engines.internal.Backend;
import org.cutlab.engines.internal.DecomposedIntervals;
import org.cutlab.engines.internal.IntervalBackend;
import org.cutlab.engines.internal.Names;
import org.cutlab.engines.internal.OrTools;
import org.cutlab.engines.internal.Request;
import org.cutlab.engines.internal.Row;
import org.cutlab.engines.internal.RuleRanges;
import org.cutlab.engines.internal.Task;

/** A model for CP-SAT. It has no count, pack, lexicographic order or state function, so those are decomposed. */
final class CpSatBackend extends Backend {
    private final CpModel cp;
    private final CpModelProto.Builder proto;
    private final RuleRanges rules = new RuleRanges();

    /** CP-SAT's position for each of the model's variables. A rule may add variables of its own between them. */
    private int[] columns = new int[64];

    CpSatBackend(Model model) {
        super(model);
        OrTools.load();
        this.cp = new CpModel();
        this.proto = cp.getBuilder();
    }

    @Override
    public void declare(Variable variable) {
        columns = variable.number() < columns.length ? columns : Arrays.copyOf(columns, 2 * variable.number());
        columns[variable.number()] = proto.getVariablesCount();
        proto.addVariables(IntegerVariableProto.newBuilder()
                .addDomain((long) variable.least())
                .addDomain((long) variable.most()));
    }

    private int at(Variable variable) {
        return columns[variable.number()];
    }

    private ConstraintProto.Builder constraint() {
        rules.from(proto.getConstraintsCount(), model.currentRule());
        return ConstraintProto.newBuilder();
    }

    @Override
    public void add(Row row) {
        addRange(row);
    }

    @Override
    protected void addRange(Row row) {
        proto.addConstraints(linear(row));
    }

    private ConstraintProto.Builder linear(Row given) {
        Row row = whole(given, Row.EXACT);
        LinearConstraintProto.Builder linear = LinearConstraintProto.newBuilder();
        for (int n = 0; n < row.size(); n++) {
            linear.addVars(at(row.variable(n))).addCoeffs((long) row.coefficient(n));
        }
        if (row.negated()) {
            linear.addDomain((long) row.lowest())
                    .addDomain((long) row.least() - 1)
                    .addDomain((long) row.most() + 1)
                    .addDomain((long) row.highest());
        } else if (row.least() <= row.most()) {
            linear.addDomain((long) row.least()).addDomain((long) row.most());
        }
        return constraint().setLinear(linear);
    }

    @Override
    public void implies(Variable flag, boolean value, Row row) {
        proto.addConstraints(linear(row).addEnforcementLiteral(value ? at(flag) : -at(flag) - 1));
    }

    @Override
    public void truth(Variable result, Row row) {
        declare(result);
        implies(result, true, row);
        implies(result, false, row.not());
    }

    @Override
    public void product(Variable result, Variable a, Variable b) {
        proto.addConstraints(constraint().setIntProd(function(result, List.of(a, b))));
    }

    @Override
    public void max(Variable result, List<Variable> operands) {
        proto.addConstraints(constraint().setLinMax(function(result, operands)));
    }

    private LinearArgumentProto.Builder function(Variable result, List<Variable> operands) {
        declare(result);
        return LinearArgumentProto.newBuilder()
                .setTarget(affine(result))
                .addAllExprs(operands.stream().map(this::affine).toList());
    }

    @Override
    public void element(Variable result, int[] table, Variable index) {
        element(result, IntStream.of(table).mapToObj(Expression::constant), index);
    }

    @Override
    public void element(Variable result, List<Variable> table, Variable index) {
        element(result, table.stream(), index);
    }

    private void element(Variable result, Stream<? extends Expression> table, Variable index) {
        declare(result);
        proto.addConstraints(constraint()
                .setElement(ElementConstraintProto.newBuilder()
                        .setLinearTarget(affine(result))
                        .setLinearIndex(affine(index))
                        .addAllExprs(table.map(this::affine).toList())));
    }

    @Override
    protected IntervalBackend makeIntervals() {
        return new DecomposedIntervals(this, (tasks, capacity) -> {
            CumulativeConstraintProto.Builder cumulative =
                    CumulativeConstraintProto.newBuilder().setCapacity(affine(Expression.constant((double) capacity)));
            for (Task task : tasks) {
                model.budget().stopIfOver();
                cumulative.addIntervals(proto.getConstraintsCount()).addDemands(affine(Expression.constant((double)
                        task.height())));
                proto.addConstraints(constraint()
                        .addEnforcementLiteral(at(task.present()))
                        .setInterval(IntervalConstraintProto.newBuilder()
                                .setStart(affine(task.start()))
                                .setSize(affine(task.size()))
                                .setEnd(affine(task.end()))));
            }
            proto.addConstraints(constraint().setCumulative(cumulative));
        });
    }

    private LinearExpressionProto affine(Expression expression) {
        LinearExpressionProto.Builder affine = LinearExpressionProto.newBuilder();
        double constant = expression.forEachTerm(
                (variable, coefficient) -> affine.addVars(at(variable)).addCoeffs((long) coefficient));
        return affine.setOffset((long) constant).build();
    }

    @Override
    public long variableCount() {
        return proto.getVariablesCount();
    }

    @Override
    public long constraintCount() {
        return proto.getConstraintsCount();
    }

    @Override
    public Proof solve(Request request) {
        return new CpSat(
                        cp,
                        Arrays.copyOf(columns, model.variables().size()),
                        dive(),
                        request,
                        model.settings(),
                        model.budget())
                .solve();
    }

    /**
     * The model's decisions in their order, each with the first position or the largest amount. A model of amounts alone has no dive,
     * as CP-SAT's own search is quicker there.
     */
    private List<DecisionStrategyProto> dive() {
        List<DecisionStrategyProto.Builder> runs = new ArrayList<>();
        List<Variable> branches = positions().branchesFor(model.decisions());
        for (Variable x : branches.stream().anyMatch(positions()::contains) ? branches : List.<Variable>of()) {
            DomainReductionStrategy value = positions().contains(x)
                    ? DomainReductionStrategy.SELECT_MIN_VALUE
                    : DomainReductionStrategy.SELECT_MAX_VALUE;
            if (runs.isEmpty() || runs.get(runs.size() - 1).getDomainReductionStrategy() != value) {
                runs.add(DecisionStrategyProto.newBuilder().setDomainReductionStrategy(value));
            }
            runs.get(runs.size() - 1).addExprs(affine(x));
        }
        return runs.stream().map(DecisionStrategyProto.Builder::build).toList();
    }

    @Override
    public byte[] export(Request request, String format) {
        if (!format.equals("pb") && !format.equals("pbtxt")) {
            throw new InputException("a CP-SAT model is written as .pb, .pbtxt or .mzn, not ." + format);
        }
        CpModelProto.Builder named = proto.clone();
        List<String> names = Names.of(model.variables());
        IntStream.range(0, names.size())
                .forEach(j -> named.getVariablesBuilder(columns[j]).setName(names.get(j)));
        IntStream.range(0, named.getConstraintsCount())
                .forEach(r -> named.getConstraintsBuilder(r).setName(rules.nameOf(r)));
        Row costs = Row.of(request.objective);
        named.setFloatingPointObjective(CpSat.realObjective(costs, columns).setOffset(0 - costs.least()));
        return format.equals("pb")
                ? named.build().toByteArray()
                : named.build().toString().getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public Object nativeModel() {
        return cp;
    }

    @Override
    public Object nativeVariable(Variable variable) {
        return Row.isFlag(variable)
                ? cp.getBoolVarFromProtoIndex(at(variable))
                : cp.getIntVarFromProtoIndex(at(variable));
    }
}
