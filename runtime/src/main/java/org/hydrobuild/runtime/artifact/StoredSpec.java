package org.hydrobuild.runtime.artifact;

import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.hydrobuild.dsl.FineTune;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.yaml.SpecYaml;

/** The spec as an artifact holds it: canonical, and without the folders of the machine that built it. */
final class StoredSpec {
    /** The folders of a path that is absolute on any platform. */
    private static final Pattern ABSOLUTE_FOLDERS =
            Pattern.compile("^([A-Za-z]:)?(?=[/\\\\]).*[/\\\\]", Pattern.DOTALL);

    /** The folders of a {@code file:} address, or the user and password of any other. */
    private static final Pattern PRIVATE_PART_OF_URL = Pattern.compile("(?i)(?<=^file://).*(?=/)|(?<=://)[^/]*@");

    private StoredSpec() {}

    static byte[] write(ModelSpec spec) {
        Map<String, Source> sources = new LinkedHashMap<>(spec.watershed().sources());
        sources.replaceAll((name, source) -> portable(source));
        ModelSpec stored = with(spec, "watershed", with(spec.watershed(), "sources", sources));
        FineTune parent = spec.fineTune();
        if (parent != null && parent.file() != null) {
            stored = with(
                    stored,
                    "fineTune",
                    with(parent, "file", ABSOLUTE_FOLDERS.matcher(parent.file()).replaceFirst("")));
        }
        return SpecYaml.write(stored).getBytes(StandardCharsets.UTF_8);
    }

    private static Source portable(Source source) {
        String file = source.file();
        String url = source.url();
        if (file != null) {
            return with(source, "file", ABSOLUTE_FOLDERS.matcher(file).replaceFirst(""));
        }
        return url == null
                ? source
                : with(source, "url", PRIVATE_PART_OF_URL.matcher(url).replaceFirst(""));
    }

    static ModelSpec read(byte[] yaml, String origin) {
        return SpecYaml.restore(new String(yaml, StandardCharsets.UTF_8), origin);
    }

    /** A copy of a record with one component replaced, whatever others it gains in later releases. */
    @SuppressWarnings("unchecked")
    private static <R extends Record> R with(R original, String name, Object value) {
        RecordComponent[] components = original.getClass().getRecordComponents();
        Object[] values = new Object[components.length];
        try {
            for (int i = 0; i < values.length; i++) {
                values[i] = components[i].getName().equals(name)
                        ? value
                        : components[i].getAccessor().invoke(original);
            }
            Class<?>[] types =
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
            return (R) original.getClass().getConstructor(types).newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the spec's records are public", e);
        }
    }
}
