package org.cutlab.experiments.internal.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cutlab.core.Registry;
import org.cutlab.core.ResultFile;
import org.cutlab.core.Status;
import org.cutlab.experiments.internal.store.BestKnown;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.Numbers;
import org.cutlab.io.internal.TextFiles;

/** What a study's runs add to the best known results. */
public final class Improvements {
    private Improvements() {}

    /** A sentence for each stored plan or bound that a run beats. */
    public static List<String> of(Study study) {
        List<String> news = new ArrayList<>();
        for (Case of : study.cases()) {
            Known known = of.known();
            of.bestRun()
                    .filter(run -> run.earned() < known.earned() && !of.same(run.earned(), known.earned()))
                    .ifPresent(run -> news.add(run.task() + " beats the best known plan: "
                            + Numbers.plain(run.objective()) + " against " + Numbers.plain(known.objective())));
            prover(of)
                    .filter(run -> run.bound() > known.bound() && !of.same(run.bound(), known.bound()))
                    .ifPresent(run -> news.add(run.task() + " beats the best known bound: " + Numbers.plain(run.bound())
                            + " against " + Numbers.plain(known.bound())));
        }
        return news;
    }

    /** Stores each plan and bound that is better than the folder's, and returns the number of files written. */
    public static int save(Study study, Registry registry, BestKnown store) {
        int written = 0;
        for (Case of : study.cases()) {
            Optional<Observation> planner =
                    of.bestRun().filter(run -> !(run.earned() >= of.known().earned()));
            Optional<Observation> prover =
                    prover(of).filter(run -> !(run.bound() <= of.known().bound()));
            Optional<ObjectNode> stored = store.find(of.instance(), of.variant());
            if (planner.isPresent() || (prover.isPresent() && stored.isPresent())) {
                ObjectNode json = stored.orElseGet(() -> heading(of));
                planner.ifPresent(run -> json.put("solver", credit(run)).put("objective", run.objective()));
                prover.ifPresent(run -> json.put("boundSolver", credit(run)));
                double bound = Math.min(json.path("objective").asDouble(), of.bound());
                double earned =
                        planner.map(Observation::earned).orElse(of.known().earned());
                json.put("bound", bound)
                        .put("status", (of.same(earned, bound) ? Status.OPTIMAL : Status.FEASIBLE).label());
                planner.ifPresent(run -> json.setAll(Audit.of(run, registry).planFields(run)));
                TextFiles.write(store.file(of.instance(), of.variant()).orElseThrow(), Json.format(json));
                written++;
            }
        }
        return written;
    }

    private static ObjectNode heading(Case of) {
        return Json.object()
                .put("format", ResultFile.FORMAT)
                .put("problem", of.instance().problem())
                .put("instance", of.instance().name())
                .put("hash", of.instance().hash())
                .put("variant", of.variant());
    }

    private static String credit(Observation run) {
        return run.task().solver().spec() + " ("
                + Numbers.plain(run.task().limits().seconds()) + " s)";
    }

    private static Optional<Observation> prover(Case of) {
        return of.runs().stream()
                .filter(run -> Double.isFinite(run.bound()))
                .max(Comparator.comparingDouble(Observation::bound));
    }
}
