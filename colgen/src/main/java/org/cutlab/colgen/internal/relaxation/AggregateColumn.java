package org.cutlab.colgen.internal.relaxation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutlab.colgen.internal.data.Band;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.Pattern;
import org.cutlab.colgen.internal.data.Tolerances;

/** A weighted sum of columns of one group and type. */
public record AggregateColumn(int group, int type, List<Fractional.Share> shares) {
    public double stocks() {
        return shares.stream().mapToDouble(Fractional.Share::weight).sum();
    }

    /** By pattern, the sum of its levels' lengths. */
    public Map<Pattern, Double> lengths() {
        Map<Pattern, Double> lengths = new LinkedHashMap<>();
        for (Fractional.Share share : shares) {
            share.column()
                    .bands()
                    .forEach(band -> lengths.merge(band.pattern(), share.weight() * band.length(), Double::sum));
        }
        return lengths;
    }

    /** Whole stocks that cut exactly this. On one stock the columns need not have whole weights for that, as lengths are flexible. */
    public Optional<List<Column>> onWholeStocks() {
        if (!Tolerances.isWhole(stocks())) {
            return Optional.empty();
        }
        List<Column> whole = new ArrayList<>();
        shares.forEach(share -> whole.addAll(share.wholeCopies()));
        if (whole.size() == Math.round(stocks())) {
            return Optional.of(whole);
        }
        List<Band> bands = new ArrayList<>();
        lengths().forEach((pattern, length) -> bands.add(new Band(pattern, pattern.levelsFor(length), length)));
        bands.removeIf(band -> band.levels() == 0);
        return Math.round(stocks()) == 1 && bands.stream().allMatch(band -> band.levels() > 0)
                ? Optional.of(List.of(new Column(group, type, bands)))
                : Optional.empty();
    }
}
