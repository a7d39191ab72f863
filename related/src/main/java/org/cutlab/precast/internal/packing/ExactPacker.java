package org.cutlab.precast.internal.packing;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.NoOverlap2dConstraint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cutlab.core.Budget;
import org.cutlab.engines.Condition;
import org.cutlab.engines.Engine;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Model;
import org.cutlab.engines.Proof;
import org.cutlab.engines.Variable;
import org.cutlab.precast.Bin;
import org.cutlab.precast.Part;
import org.cutlab.precast.Placement;

/** Decides exactly whether parts fit one bin: by a short search over corner points, and by CP-SAT where that does not settle it. */
public record ExactPacker(Bin bin, long quickNodes, Budget budget) implements Packer {
    private record Box(Part part, Variable x, Variable y, Variable rotated) {}

    public ExactPacker(Bin bin, Budget budget) {
        this(bin, 20_000, budget);
    }

    @Override
    public Optional<List<Placement>> pack(List<Part> parts) {
        Corners quick = new Corners(bin, parts, quickNodes);
        Optional<List<Placement>> found = quick.search();
        return found.isPresent() || quick.finished() ? found : decide(parts);
    }

    private Optional<List<Placement>> decide(List<Part> parts) {
        Model model = Model.on(Engine.CPSAT, budget);
        NoOverlap2dConstraint apart = model.nativeModel(CpModel.class).addNoOverlap2D();
        List<Box> boxes = parts.stream().map(part -> box(model, apart, part)).toList();
        List<List<Placement>> found = new ArrayList<>();
        Proof proof = model.minimise(Expression.constant(0))
                .run(solution -> found.add(boxes.stream()
                        .map(box -> new Placement(
                                box.part(),
                                solution.count(box.x()),
                                solution.count(box.y()),
                                solution.count(box.rotated()) == 1))
                        .toList()));
        if (found.isEmpty() && proof.bound() != Double.POSITIVE_INFINITY) {
            budget.slice(0).stopIfOver(); // Only the deadline leaves the question open.
        }
        return found.stream().findFirst();
    }

    /** The modelling layer has no rectangles, so they are CP-SAT's own. */
    private Box box(Model model, NoOverlap2dConstraint apart, Part part) {
        Box box = new Box(
                part,
                model.measure(0, part.leftEdge() ? 0 : bin.length(), "x"),
                model.measure(0, bin.width(), "y"),
                model.binary("rotated"));
        CpModel cp = model.nativeModel(CpModel.class);
        Literal turned = model.nativeVariable(box.rotated(), Literal.class);
        for (boolean rotated : List.of(false, true)) {
            Condition lies = box.rotated().equalTo(rotated ? 1 : 0);
            model.implies(lies, box.x().plus(part.spanX(rotated)).atMost(bin.length()));
            model.implies(lies, box.y().plus(part.spanY(rotated)).atMost(bin.width()));
            Literal way = rotated ? turned : turned.not();
            apart.addRectangle(
                    cp.newOptionalFixedSizeIntervalVar(
                            model.nativeVariable(box.x(), IntVar.class), part.spanX(rotated), way, ""),
                    cp.newOptionalFixedSizeIntervalVar(
                            model.nativeVariable(box.y(), IntVar.class), part.spanY(rotated), way, ""));
        }
        return box;
    }
}
