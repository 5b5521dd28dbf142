package org.hydrobuild.sources.table;

import org.hydrobuild.dsl.Source;
import org.hydrobuild.sources.text.Numbers;
import org.hydrobuild.sources.text.Quote;
import org.hydrobuild.sources.text.Sentinels;

/**
 * Settles a column's decimal mark from its own numbers, then from the rest of its table, or refuses. The first number
 * that can be read in only one way decides; one that contradicts it then fails at its own line.
 */
final class DecimalMark {
    private static final int NEIGHBOURS = 2_000;

    private final RawTable raw;
    private boolean point;
    private boolean comma;

    /** The first row with a number such as 1.234, which can be read in both ways. */
    private int doubtful = -1;

    private boolean doubtfulComma;
    private boolean smallWhole;

    private DecimalMark(RawTable raw) {
        this.raw = raw;
    }

    /** A table is {@code continental} if its delimiter leaves room for decimal commas and suggests them. */
    static Source.Decimal settle(RawTable raw, int[] rows, int column, boolean continental) {
        DecimalMark own = new DecimalMark(raw);
        for (int i = 0; i < rows.length && !own.point && !own.comma; i++) {
            own.see(rows[i], column);
        }
        DecimalMark evidence = own;
        if (!own.point && !own.comma && own.doubtful >= 0) {
            evidence = new DecimalMark(raw);
            for (int i = 0; i < Math.min(rows.length, NEIGHBOURS); i++) {
                for (int other = 0; other < raw.width(rows[i]); other++) {
                    evidence.see(rows[i], other);
                }
            }
            boolean settled = evidence.point != evidence.comma;
            // 1.234 is a fraction, unless something speaks for thousands: decimal commas nearby, or 987 in its column.
            if (!own.doubtfulComma && !evidence.comma && (settled || !continental || !own.smallWhole)) {
                return Source.Decimal.POINT;
            }
            // Columns pasted together from two sources may differ, so the neighbours alone do not prove thousands.
            boolean thousands = own.doubtfulComma == evidence.point;
            if (!settled || (thousands && continental && !own.smallWhole)) {
                throw raw.error(
                        own.doubtful,
                        "in " + Quote.of(raw.text(own.doubtful, column))
                                + " the mark may start the decimals or group the thousands",
                        "Set " + raw.file.key("decimal") + " to point or comma");
            }
        }
        if (evidence.comma) {
            raw.file.detect("decimal commas");
            return Source.Decimal.COMMA;
        }
        return Source.Decimal.POINT;
    }

    private void see(int row, int column) {
        String content = raw.content();
        int start = raw.start(row, column);
        int end = raw.end(row, column);
        int marks = 0;
        int at = 0;
        for (int i = start; i < end; i++) {
            if (content.charAt(i) == ',' || content.charAt(i) == '.') {
                marks++;
                at = i;
            }
        }
        if (marks == 0) {
            smallWhole |= end > start && end - start <= 3 && Character.isDigit(content.charAt(start));
            return;
        }
        boolean hasComma = content.charAt(at) == ',';
        // One more of the same kind adds nothing, and a million of them would take their time.
        if (doubtful >= 0
                && marks == 1
                && hasComma == doubtfulComma
                && end - at == 4
                && at > start
                && at - start <= 3
                && content.charAt(start) > '0') {
            return;
        }
        String cell = raw.text(row, column);
        double withPoint = Numbers.parse(cell, Source.Decimal.POINT);
        double withComma = Numbers.parse(cell, Source.Decimal.COMMA);
        // Agencies write -999.0 or -99.99 whatever their decimal mark.
        if (Sentinels.isNegative(withPoint) && !hasComma) {
            return;
        }
        if (!Double.isNaN(withPoint) && !Double.isNaN(withComma)) {
            doubtful = doubtful < 0 ? row : doubtful;
            doubtfulComma |= hasComma;
        } else {
            point |= !Double.isNaN(withPoint);
            comma |= !Double.isNaN(withComma);
        }
    }
}
