package org.hydrobuild.cli.forecast;

import java.io.IOException;
import java.io.Writer;
import java.time.ZoneOffset;
import org.hydrobuild.runtime.Estimate;
import org.hydrobuild.runtime.Hydrograph;
import org.hydrobuild.text.Decimals;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.databind.json.JsonMapper;

/** One object, with the warnings and a list of values. */
final class JsonBulletin {
    private JsonBulletin() {}

    static void write(Bulletin bulletin, Writer out) throws IOException {
        DefaultIndenter lines = new DefaultIndenter("  ", "\n");
        try (JsonGenerator json = JsonMapper.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build()
                .writer()
                .with(new DefaultPrettyPrinter().withObjectIndenter(lines).withArrayIndenter(lines))
                .createGenerator(out)) {
            ZoneOffset zone = bulletin.clock().zone();
            json.writeStartObject()
                    .writeStringProperty("model", bulletin.model().spec().model())
                    .writeStringProperty("basin", bulletin.basin())
                    .writeStringProperty("step", bulletin.issues().step().toString())
                    .writeStringProperty("zone", zone == null ? null : zone.getId())
                    .writeArrayPropertyStart("warnings");
            bulletin.warnings().forEach(json::writeString);
            json.writeEndArray().writeArrayPropertyStart("forecasts");
            bulletin.values().forEachOrdered(value -> write(bulletin, value, json));
            json.writeEndArray().writeEndObject();
        } catch (JacksonException e) {
            throw new IOException(e.getOriginalMessage(), e);
        }
        out.write('\n');
    }

    private static void write(Bulletin bulletin, Bulletin.Value value, JsonGenerator json) {
        Hydrograph hydrograph = value.hydrograph();
        Estimate estimate = value.estimate();
        json.writeStartObject()
                .writeStringProperty("time", value.time())
                .writeStringProperty("variable", hydrograph.variable())
                .writeStringProperty("lead", hydrograph.lead().toString())
                .writeStringProperty("issued", bulletin.issues().format(value.issue()))
                .writeNumberProperty("predicted", estimate.value())
                .writeStringProperty("unit", hydrograph.unit().toString())
                .writeBooleanProperty("inputsOutOfRange", value.inputsOutOfRange())
                .writeBooleanProperty("outOfRange", value.outOfRange())
                .writeObjectPropertyStart("quantiles");
        for (int i = 0; i < bulletin.levels().size(); i++) {
            json.writeNumberProperty(
                    Decimals.exact(bulletin.levels().get(i)),
                    estimate.quantiles().get(i));
        }
        json.writeEndObject();
        if (Double.isNaN(estimate.spread())) {
            json.writeNullProperty("spread");
        } else {
            json.writeNumberProperty("spread", estimate.spread());
        }
        json.writeEndObject();
    }
}
