package org.hydrobuild.dsl.syntax;

import java.io.Reader;
import java.io.StringReader;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.io.IOContext;
import tools.jackson.dataformat.yaml.YAMLFactory;
import tools.jackson.dataformat.yaml.YAMLParser;

/** Jackson's YAML parser, made to report the anchors of single values and to guess no type but null. */
final class YamlTokens extends YAMLParser {
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    // Duplicate keys are let through, to be reported together with all other mistakes.
    private static final LoadSettings SETTINGS =
            LoadSettings.builder().setAllowDuplicateKeys(true).build();

    private YamlTokens(ObjectReadContext context, IOContext io, Reader text) {
        super(context, io, io.bufferRecycler(), 0, 0, SETTINGS, text);
    }

    static YamlTokens of(String yaml) {
        return (YamlTokens) new Factory().createParser(ObjectReadContext.empty(), new StringReader(yaml));
    }

    /** Whether the current single value has no text. */
    boolean isBlank() {
        return _textValue.isEmpty();
    }

    @Override
    protected JsonToken _decodeScalar(ScalarEvent scalar) {
        _currentAnchor = scalar.getAnchor();
        _textValue = scalar.getValue();
        return scalar.isPlain() && NULLS.contains(_textValue) ? JsonToken.VALUE_NULL : JsonToken.VALUE_STRING;
    }

    private static final class Factory extends YAMLFactory {
        private static final long serialVersionUID = 1L;

        @Override
        protected YAMLParser _createParser(ObjectReadContext context, IOContext io, Reader text) {
            return new YamlTokens(context, io, text);
        }
    }
}
