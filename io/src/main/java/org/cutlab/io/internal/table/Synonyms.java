package org.cutlab.io.internal.table;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Everyday names for the columns and settings of all problems. Of two in one header row, the earlier in its list counts. */
final class Synonyms {
    private static final String AMOUNT =
            "count, quantity, qty, demand, pieces, pcs, copies, number of pieces, in stock, on hand, anzahl, stück, stückzahl, quantité";

    private static final Map<String, String> NAMES = Map.ofEntries(
            Map.entry(
                    "id",
                    "order id, stock id, coil id, part id, board id, stack id, item id, order no, order nr, order number, stock no, stock number, coil no, coil number, part no, part number, item no, name, label, part name, order, stack, part, coil, board, item, code, ref, reference, no, nr, designation, names, bezeichnung, désignation"),
            Map.entry(
                    "width",
                    "strip width, slit width, coil width, breite, largeur capable, largeur, width raw, cutting width, breite roh, largeur débit"),
            Map.entry(
                    "length",
                    "len, piece length, cut length, coil length, länge, longueur capable, longueur, length raw, cutting length, länge roh, longueur débit"),
            Map.entry("height", "höhe"),
            Map.entry("minLength", "minimum length, length min, min len, length from, shortest"),
            Map.entry("maxLength", "maximum length, length max, max len, length to, longest"),
            Map.entry("minArea", "minimum area, area min, area from"),
            Map.entry("maxArea", "maximum area, area max, area to"),
            Map.entry("count", AMOUNT),
            Map.entry("quantity", AMOUNT),
            Map.entry("demand", AMOUNT),
            Map.entry("weight", "net weight, coil weight, order weight, mass, kg, gewicht"),
            Map.entry("tolerance", "tol, toleranz"),
            Map.entry("due", "due date, due day, due on, deadline, delivery date, liefertermin"),
            Map.entry("available", "available date, available from, available on, arrival, arrival date"),
            Map.entry("treatment", "heat treatment, surface treatment, behandlung"),
            Map.entry("material", "material name, grade, steel grade, werkstoff, nom de la matière"),
            Map.entry(
                    "thickness",
                    "gauge, thk, dicke, épaisseur capable, épaisseur, thickness raw, cutting thickness, dicke roh, épaisseur débit"),
            Map.entry("price", "cost, unit price, unit cost, preis"),
            Map.entry("rewind", "rewindable, can rewind"),
            Map.entry("rotate", "can rotate, may rotate, rotatable, rotation, allow rotation"),
            Map.entry("customer", "customer id, customer name, client, kunde"),
            Map.entry("instance", "instanz"),
            Map.entry("minOffcut", "minimum offcut, min remnant, minimum remnant"),
            Map.entry("enabled", "active, include in optimization, include in optimisation"),
            Map.entry("kerf", "saw kerf, kerf width, blade width, blade thickness, cut thickness"),
            Map.entry("edgeTrim", "trim, side trim"),
            Map.entry("trim", "edge trim"),
            Map.entry("maxPartitions", "max strips, max items, max slits"));

    private static final Map<String, List<String>> LISTS = NAMES.entrySet().stream()
            .collect(Collectors.toUnmodifiableMap(
                    Map.Entry::getKey, names -> List.of(names.getValue().split(", ", -1))));

    private Synonyms() {}

    static List<String> of(String key) {
        return LISTS.getOrDefault(key, List.of());
    }
}
