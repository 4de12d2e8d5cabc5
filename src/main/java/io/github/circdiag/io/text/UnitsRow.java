package io.github.circdiag.io.text;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Recognises a row of units between a table's header and its numbers. */
final class UnitsRow {
    private static final String SYMBOL =
            "(?:(?:[fpnu\u00b5\u03bcmcdhkMGT]?(?:mol|eV|Pa|Hz|Wh|Ah|Gy|Sv|Bq|cd|bar|rad|[Oo]hm|[mgsAKVWJNFHTCSLlM\u03a9\u2126])"
                    + "|dB\\w?|\u00b0 ?[CFK]?|deg ?\\w*|[%\u2030\u00c5hdt\\p{Sc}]|pp[mb]|min|hr|sec|yr|in|ft|lbs?|psi|rpm|px|a\\.?u\\.?|USD|EUR|GBP"
                    + "|(?i:(?:count|unit|second|minute|hour|day|week|month|year|met(?:er|re)|gram|volt|watt)s?|percent|celsius|kelvin))"
                    + "(?:\\^?-?[2-4]|\\^?-1|[\u00b2\u00b3])?)";
    private static final Pattern UNIT = Pattern.compile("(?:1/)?" + SYMBOL + "(?:[/*\u00b7 ]" + SYMBOL
            + "){0,5}|[(\\[][^,]*[)\\]]|[-\u2013\u2014]*|(?i:y{2,4}\\W?mm\\W?dd.*)");

    private UnitsRow() {}

    /** Returns the row of units, given the first rows of a table and where its numbers seem to start. */
    static Optional<Row> find(List<Row> rows, LeadingRows body) {
        int start = rows.size() - body.rows().size();
        return IntStream.of(start - 1, start)
                .filter(k -> k >= 1 && k + 1 < rows.size())
                .filter(k -> isUnits(rows.get(k - 1), rows.get(k), rows.get(k + 1), body.width()))
                .mapToObj(rows::get)
                .findFirst();
    }

    private static boolean isUnits(Row header, Row row, Row below, int width) {
        if (!header.isText()
                || header.width() < width
                || row.width() > header.width()
                || !header.line().adjoins(row.line())
                || row.namesResponse()
                || row.count(CellKind.NUMBER) > 0) {
            return false;
        }
        // A label with nothing but gaps beside it is a row of data.
        boolean aboveNumber = IntStream.range(0, row.width())
                .anyMatch(k -> below.kind(k) == CellKind.NUMBER && !NumberParser.isGap(row.text(k)));
        if (!aboveNumber) {
            return row.all(0, text -> text.matches("[-\u2013\u2014]*"));
        }
        // Below a header that names y, any words will do, unless they have a label beside them.
        return row.all(0, UNIT.asMatchPredicate())
                || (row.isText()
                        && header.namesResponse()
                        && IntStream.range(0, row.width())
                                .allMatch(k -> row.text(k).matches("-?|[(\\[].*")
                                        || (below.kind(k) == CellKind.NUMBER && !ColumnKinds.isQuantity(row.text(k)))));
    }
}
