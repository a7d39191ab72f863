package org.cutlab.woodboard.internal.svc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The procedure fillingPattern of Arbib et al.: puts further parts, dearest first, wherever a layout has room. */
final class Filling {
    private Filling() {}

    static void fill(Layout layout, List<Piece> pieces, int stages, double[] prices, Quota quota) {
        List<Piece> wanted =
                pieces.stream().filter(piece -> quota.of(piece.part()) > 0).toList();
        for (Layout.Panel panel : layout.panels()) {
            for (int s = 0; ; s++) {
                if (s == panel.sections().size()) {
                    Optional<Piece> leader =
                            dearest(wanted, layout.width() - panel.usedWidth(), panel.height(), prices, quota);
                    if (leader.isEmpty()) {
                        break;
                    }
                    panel.sections().add(new Section(leader.get().width(), new ArrayList<>()));
                }
                fill(panel.sections().get(s), panel.height(), wanted, stages, prices, quota);
            }
        }
    }

    private static void fill(
            Section section, long height, List<Piece> wanted, int stages, double[] prices, Quota quota) {
        List<Strip> strips = section.strips();
        for (long room = height - section.height(); ; ) {
            Optional<Piece> piece = dearest(wanted, section.width(), room, prices, quota);
            if (piece.isEmpty()) {
                break;
            }
            strips.add(new Strip(piece.get(), 1));
            quota.take(strips.get(strips.size() - 1));
            room -= piece.get().height();
        }
        for (int n = 0; n < strips.size() && stages > 2; n++) {
            Strip strip = strips.get(n);
            int more = (int) Math.min(
                    quota.of(strip.piece().part()),
                    (section.width() - strip.width()) / strip.piece().width());
            quota.take(new Strip(strip.piece(), more));
            strips.set(n, new Strip(strip.piece(), strip.copies() + more));
        }
    }

    private static Optional<Piece> dearest(List<Piece> pieces, long width, long height, double[] prices, Quota quota) {
        Piece best = null;
        for (int n = 0; n < pieces.size() && pieces.get(n).width() <= width; n++) {
            Piece piece = pieces.get(n);
            if (piece.height() <= height
                    && quota.of(piece.part()) > 0
                    && (best == null || prices[piece.part()] > prices[best.part()])) {
                best = piece;
            }
        }
        return Optional.ofNullable(best);
    }
}
