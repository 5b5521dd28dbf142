package org.hydrobuild.evaluation.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Span;

/**
 * The description of lines over a shared x, built line by line.
 *
 * @param shape {@code lines}, {@code dots} for lines with their points marked, or {@code scatter}
 */
public record Plot(
        String shape,
        Axis x,
        Axis y,
        String positions,
        List<Chart.Line> lines,
        List<Chart.Mark> marks,
        List<Chart.Mark> levels) {
    /** @param scale {@code linear}, {@code log}, {@code whole} for counts, or {@code skill} for scores up to 1 */
    public record Axis(String label, String scale) {
        public static Axis linear(String label) {
            return new Axis(label, "linear");
        }
    }

    public static Plot of(String shape, Axis x, DoubleStream positions, Axis y) {
        return new Plot(shape, x, y, Chart.pack(positions), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    /** Over the counts from 1, with the points marked if those are few. */
    public static Plot overCounts(String x, int last, Axis y) {
        DoubleStream counts = IntStream.rangeClosed(1, last).asDoubleStream();
        return of(last > 30 ? "lines" : "dots", new Axis(x, "whole"), counts, y);
    }

    /** @param leads in the unit of the step */
    public static Plot overLeads(Span step, List<Span> leads, Axis y) {
        Axis x = new Axis("Lead (" + step.toString().replaceAll("\\d", "") + ")", "whole");
        return of("dots", x, leads.stream().mapToDouble(Span::amount), y);
    }

    public Plot line(String label, String style, DoubleStream values) {
        lines.add(new Chart.Line(label, style, values));
        return this;
    }

    /** A line in the next colour. */
    public Plot line(String label, DoubleStream values) {
        return line(label, Integer.toString(lines.size()), values);
    }

    public Plot mark(String label, double at) {
        marks.add(new Chart.Mark(label, at));
        return this;
    }

    /** A level across the plot, which its scale makes room for. */
    public Plot level(String label, double at) {
        levels.add(new Chart.Mark(label, at));
        return this;
    }

    public Chart titled(String title, String caption) {
        return Chart.of("plot", "", title, caption, this);
    }
}
