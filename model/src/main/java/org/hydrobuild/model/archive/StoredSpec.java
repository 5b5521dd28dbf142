package org.hydrobuild.model.archive;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.hydrobuild.dsl.FineTune;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.syntax.Copy;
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
        ModelSpec stored = Copy.with(spec, "watershed", Copy.with(spec.watershed(), "sources", sources));
        FineTune parent = spec.fineTune();
        if (parent != null && parent.file() != null) {
            stored = Copy.with(stored, "fineTune", Copy.with(parent, "file", withoutFolders(parent.file())));
        }
        return SpecYaml.write(stored).getBytes(StandardCharsets.UTF_8);
    }

    private static Source portable(Source source) {
        String file = source.file();
        String url = source.url();
        if (file != null) {
            return Copy.with(source, "file", withoutFolders(file));
        }
        return url == null
                ? source
                : Copy.with(source, "url", PRIVATE_PART_OF_URL.matcher(url).replaceFirst(""));
    }

    private static String withoutFolders(String file) {
        return ABSOLUTE_FOLDERS.matcher(file).replaceFirst("");
    }

    static ModelSpec read(byte[] yaml, String origin) {
        return SpecYaml.restore(new String(yaml, StandardCharsets.UTF_8), origin);
    }
}
