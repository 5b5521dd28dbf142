package org.hydrobuild.model.archive;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.series.sample.RiverScale;
import org.hydrobuild.series.sample.Scalers;
import tools.jackson.core.JsonParser;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** JSON whose bytes are the same on every platform. */
final class Json {
    static final JsonMapper MAPPER = JsonMapper.builder()
            .addModule(new SimpleModule()
                    .addSerializer(Span.class, ToStringSerializer.instance)
                    .addSerializer(Unit.class, ToStringSerializer.instance)
                    .addSerializer(Kind.class, ToStringSerializer.instance)
                    .addDeserializer(Span.class, new ValueDeserializer<>() {
                        @Override
                        public Span deserialize(JsonParser parser, DeserializationContext context) {
                            return Span.parse(parser.getString());
                        }
                    }))
            .addMixIn(Scalers.class, RiversOnlyIfAny.class)
            .defaultPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")))
            .build();

    /** Format 1 has no such key. */
    private interface RiversOnlyIfAny {
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @JsonSetter(nulls = Nulls.AS_EMPTY)
        @SuppressWarnings("UnusedMethod") // Jackson reads its annotations.
        Map<String, RiverScale> rivers();
    }

    private Json() {}

    static byte[] indented(Object value) {
        return (MAPPER.writer().with(SerializationFeature.INDENT_OUTPUT).writeValueAsString(value) + "\n")
                .getBytes(StandardCharsets.UTF_8);
    }
}
