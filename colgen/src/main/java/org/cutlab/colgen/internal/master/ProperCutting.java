package org.cutlab.colgen.internal.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cutlab.colgen.internal.data.Band;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.Pattern;
import org.cutlab.colgen.internal.data.Plans;
import org.cutlab.colgen.internal.data.StockType;
import org.cutlab.colgen.internal.pricing.LevelCandidates;

/**
 * Cuts a stock without giving any order more than it can take. A list of candidates holds only the best pattern for each length, so once that
 * pattern's orders are served, the rest of the stock is priced again. It is a heuristic.
 */
final class ProperCutting {
    private static final int MOST_PASSES = 4;

    private ProperCutting() {}

    /** The context's profits must be those of the list of candidates. */
    static Column cut(int group, int type, LevelCandidates first, double[] allWanted, PricingContext context) {
        StockType stock = context.grouped().type(type);
        double[] wanted = allWanted.clone();
        List<Band> bands = new ArrayList<>();
        double room = stock.length();
        LevelCandidates levelCandidates = first;
        for (int pass = 0;
                pass < MOST_PASSES && context.lengths().solve(levelCandidates, room, 0, wanted) > 0;
                pass++) {
            List<Band> more = context.lengths().bands();
            more.forEach(band -> band.pattern().takeFrom(wanted, band.levels()));
            for (Band band : more) {
                Band shortened = stretched(band, wanted);
                bands.add(shortened);
                room -= shortened.length();
            }
            double left = room;
            if (Arrays.stream(context.grouped().group(group).orders())
                    .noneMatch(i -> context.grouped().demand(i).shortest() <= left
                            && context.grouped().demand(i).hasItemIn(wanted[i]))) {
                break;
            }
            levelCandidates = context.levels(group)
                    .price(context.profits(), wanted, new double[] {stock.width()})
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
