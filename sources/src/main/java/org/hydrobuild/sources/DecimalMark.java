package org.hydrobuild.sources;

import org.hydrobuild.dsl.Source;

/** Settles a column's decimal mark from its own numbers, then from the rest of its table, or refuses. */
final class DecimalMark {
    private static final int NEIGHBOURS = 2_000;

    private final Grid grid;
    private int point = -1;
    private int comma = -1;
    private int doubtful = -1;
    private boolean doubtfulComma;
    private boolean smallWhole;

    private DecimalMark(Grid grid) {
        this.grid = grid;
    }

    static Source.Decimal settle(SourceFile file, Grid grid, int[] rows, int column, boolean semicolons) {
        DecimalMark own = new DecimalMark(grid);
        for (int row : rows) {
            own.see(row, column);
        }
        String cure = "Set " + file.key("decimal") + " to point or comma";
        if (own.point >= 0 && own.comma >= 0) {
            int later = Math.max(own.point, own.comma);
            int earlier = Math.min(own.point, own.comma);
            throw file.error(
                    grid.line(later),
                    Names.quote(grid.text(later, column)) + " has another decimal mark than "
                            + Names.quote(grid.text(earlier, column)) + " on line " + grid.line(earlier),
                    "Write all numbers one way");
        }
        DecimalMark evidence = own;
        if (own.point < 0 && own.comma < 0 && own.doubtful >= 0) {
            evidence = new DecimalMark(grid);
            for (int i = 0; i < Math.min(rows.length, NEIGHBOURS); i++) {
                for (int other = 0; other < grid.width(rows[i]); other++) {
                    evidence.see(rows[i], other);
                }
            }
            boolean settled = (evidence.point >= 0) != (evidence.comma >= 0);
            // 1.234 is a fraction, unless the file has continental habits and the column whole numbers such as 987.
            if (!own.doubtfulComma && !(evidence.comma >= 0 || (!settled && semicolons && own.smallWhole))) {
                return Source.Decimal.POINT;
            }
            // Thousands are never the only thing in a column to have a mark, unless it also has smaller numbers.
            if (!settled || (own.doubtfulComma == (evidence.point >= 0) && !own.smallWhole && semicolons)) {
                throw file.error(
                        grid.line(own.doubtful),
                        "in " + Names.quote(grid.text(own.doubtful, column))
                                + " the mark may start the decimals or group the thousands",
                        cure);
            }
        }
        if (evidence.comma >= 0) {
            file.detect("decimal commas");
            return Source.Decimal.COMMA;
        }
        return Source.Decimal.POINT;
    }

    private void see(int row, int column) {
        String content = grid.content();
        int start = grid.start(row, column);
        int end = grid.end(row, column);
        boolean hasComma = false;
        boolean hasPoint = false;
        for (int i = start; i < end; i++) {
            hasComma |= content.charAt(i) == ',';
            hasPoint |= content.charAt(i) == '.';
        }
        if (!hasComma && !hasPoint) {
            smallWhole |= end > start && end - start <= 3 && Character.isDigit(content.charAt(start));
            return;
        }
        if (hasComma != hasPoint
                && (hasComma ? comma : point) >= 0
                && (hasComma ? point : comma) < 0
                && end - start < 8) {
            return;
        }
        String cell = grid.text(row, column);
        double withPoint = Numbers.parse(cell, Source.Decimal.POINT);
        double withComma = Numbers.parse(cell, Source.Decimal.COMMA);
        // Agencies write -999.0 or -99.99 whatever their decimal mark.
        if (Sentinels.isNegative(withPoint) && !hasComma) {
            return;
        }
        if (!Double.isNaN(withPoint) && !Double.isNaN(withComma)) {
            doubtful = doubtful < 0 ? row : doubtful;
            doubtfulComma |= hasComma;
        } else if (!Double.isNaN(withPoint)) {
            point = point < 0 ? row : point;
        } else if (!Double.isNaN(withComma)) {
            comma = comma < 0 ? row : comma;
        }
    }
}
