package org.hydrobuild.training.checkpoint;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.BitSet;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.series.Series;
import org.hydrobuild.series.TimeAxis;

/** A dataset on the {@link Wire}. */
public final class DatasetWire {
    private DatasetWire() {}

    public static void write(Dataset data, Wire.Out out) throws IOException {
        out.writeInt(data.basins().size());
        for (Basin basin : data.basins()) {
            out.text(basin.id());
            out.text(basin.axis().start().toString());
            out.text(basin.axis().step().toString());
            out.writeInt(basin.axis().size());
            out.writeInt(basin.variables().size());
            for (Map.Entry<String, Series> variable : basin.variables().entrySet()) {
                Series series = variable.getValue();
                out.text(variable.getKey());
                out.text(series.kind().name());
                out.text(series.unit().toString());
                out.doubles(series.toArray());
                out.bytes(steps(series, series::isFilled).toByteArray());
                out.bytes(steps(series, series::isInterpolated).toByteArray());
            }
            out.writeInt(basin.attributes().size());
            for (Map.Entry<String, Double> attribute : basin.attributes().entrySet()) {
                out.text(attribute.getKey());
                out.writeDouble(attribute.getValue());
            }
        }
        out.writeInt(data.checksums().size());
        for (Map.Entry<String, String> checksum : data.checksums().entrySet()) {
            out.text(checksum.getKey());
            out.text(checksum.getValue());
        }
    }

    public static BitSet steps(Series series, IntPredicate which) {
        return IntStream.range(0, series.size()).filter(which).collect(BitSet::new, BitSet::set, BitSet::or);
    }

    public static Dataset read(Wire.In in) throws IOException {
        return new Dataset(
                in.list(() -> new Basin(
                        in.text(),
                        new TimeAxis(LocalDateTime.parse(in.text()), Span.parse(in.text()), in.readInt()),
                        in.map(() -> new Series(
                                Kind.valueOf(in.text()),
                                Unit.parse(in.text()),
                                in.doubles(),
                                BitSet.valueOf(in.bytes()),
                                BitSet.valueOf(in.bytes()))),
                        in.map(in::readDouble))),
                in.map(in::text));
    }
}
