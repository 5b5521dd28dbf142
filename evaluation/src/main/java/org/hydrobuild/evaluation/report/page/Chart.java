package org.hydrobuild.evaluation.report.page;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.stream.DoubleStream;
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

    /** A labelled line across a chart. */
    public record Mark(String label, double at) {}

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
