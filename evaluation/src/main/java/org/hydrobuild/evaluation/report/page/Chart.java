package org.hydrobuild.evaluation.report.page;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Span;
import tools.jackson.databind.json.JsonMapper;

/**
 * A chart, which the page's script draws from a description in JSON.
 *
 * @param kind {@code hydrograph}, {@code flood}, {@code map} or {@code plot}
 * @param id what links to it call it, or empty
 */
public record Chart(String kind, String id, String title, String caption, String json) implements Block {
    private static final JsonMapper JSON = JsonMapper.shared();

    /**
     * One series of a chart.
     *
     * @param style {@code observed}, {@code predicted}, {@code guide}, or the number of a colour
     * @param values from {@link #pack}
     */
    public record Line(String label, String style, String values) {
        public Line(String label, String style, DoubleStream values) {
            this(label, style, pack(values));
        }
    }

    /**
     * An axis of a plot.
     *
     * @param scale {@code linear}, {@code log}, {@code whole} for counts, or {@code skill} for scores up to 1
     */
    public record Axis(String label, String scale) {
        public static Axis ofLeads(Span step) {
            return new Axis("Lead (" + step.toString().replaceAll("\\d", "") + ")", "whole");
        }
    }

    /** A labelled line across a chart. */
    public record Mark(String label, double at) {}

    /**
     * Lines over a shared x.
     *
     * @param shape {@code lines}, {@code dots} for lines with their points marked, or {@code scatter}
     */
    public record Plot(String shape, Axis x, Axis y, String positions, List<Line> lines, List<Mark> marks) {
        /** Lines over the counts from 1, with their points marked if those are few. */
        public static Plot overCounts(String x, int last, Axis y, List<Line> lines, List<Mark> marks) {
            String counts = pack(IntStream.rangeClosed(1, last).asDoubleStream());
            return new Plot(last > 30 ? "lines" : "dots", new Axis(x, "whole"), y, counts, lines, marks);
        }

        public Chart titled(String title, String caption) {
            return of("plot", "", title, caption, this);
        }
    }

    public static Chart of(String kind, String id, String title, String caption, Record description) {
        return new Chart(kind, id, title, caption, JSON.writeValueAsString(description));
    }

    /** Values as little-endian floats in Base64: every step of twenty hourly years in under a megabyte. */
    public static String pack(DoubleStream values) {
        double[] all = values.toArray();
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * all.length).order(ByteOrder.LITTLE_ENDIAN);
        for (double value : all) {
            bytes.putFloat(Double.isNaN(value) ? Float.NaN : (float) value);
        }
        return Base64.getEncoder().encodeToString(bytes.array());
    }
}
