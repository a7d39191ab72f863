package org.cutlab.heuristics.internal.colgen.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cutlab.heuristics.internal.colgen.data.Band;
import org.cutlab.heuristics.internal.colgen.data.Column;
import org.cutlab.heuristics.internal.colgen.data.Pattern;
import org.cutlab.heuristics.internal.colgen.data.Plans;
import org.cutlab.heuristics.internal.colgen.data.StockType;
import org.cutlab.heuristics.internal.colgen.pricing.Menu;

/**
 * Cuts a stock without giving any order more than it can take. A menu holds only the best pattern for each length, so once that
 * pattern's orders are served, the rest of the stock is priced again. It is a heuristic.
 */
final class ProperCutting {
    private static final int MOST_PASSES = 4;

    private ProperCutting() {}

    /** The workbench's profits must be those of the menu. */
    static Column cut(int group, int type, Menu first, double[] allWanted, Workbench bench) {
        StockType stock = bench.shop().type(type);
        double[] wanted = allWanted.clone();
        List<Band> bands = new ArrayList<>();
        double room = stock.length();
        Menu menu = first;
        for (int pass = 0; pass < MOST_PASSES && bench.lengths().solve(menu, room, 0, wanted) > 0; pass++) {
            List<Band> more = bench.lengths().bands();
            more.forEach(band -> band.pattern().takeFrom(wanted, band.levels()));
            for (Band band : more) {
                Band shortened = stretched(band, wanted);
                bands.add(shortened);
                room -= shortened.length();
            }
            double left = room;
            if (Arrays.stream(bench.shop().group(group).orders())
                    .noneMatch(i -> bench.shop().demand(i).shortest() <= left
                            && bench.shop().demand(i).hasItemIn(wanted[i]))) {
                break;
            }
            menu = bench.levels(group)
                    .price(bench.profits(), wanted, new double[] {stock.width()})
                    .get(0);
        }
        return new Column(group, type, Plans.merged(bands.stream()));
    }

    /** The band, as long as its orders allow. Its shortest length is already taken from what they want. */
    private static Band stretched(Band band, double[] wanted) {
        Pattern pattern = band.pattern();
        double shortest = band.levels() * pattern.shortest();
        double extra = band.length() - shortest;
        for (int n = 0; n < pattern.size(); n++) {
            extra = Math.max(0, Math.min(extra, wanted[pattern.order(n)] / pattern.count(n)));
        }
        for (int n = 0; n < pattern.size(); n++) {
            wanted[pattern.order(n)] -= extra * pattern.count(n);
        }
        return new Band(pattern, band.levels(), shortest + extra);
    }
}
