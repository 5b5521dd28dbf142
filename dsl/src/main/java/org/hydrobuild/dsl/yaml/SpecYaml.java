package org.hydrobuild.dsl.yaml;

import java.util.List;
import java.util.Optional;
import org.hydrobuild.dsl.Internal;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.compiler.ModelCompiler;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Place;
import org.hydrobuild.dsl.syntax.Problems;
import org.hydrobuild.dsl.syntax.Unbinder;
import org.hydrobuild.dsl.syntax.YamlReader;
import org.hydrobuild.dsl.syntax.YamlWriter;

/** Reads and writes a spec as YAML that stands alone. */
public final class SpecYaml {
    private SpecYaml() {}

    /**
     * The checked spec with its defaults filled in, or a {@link org.hydrobuild.dsl.HydroException} that lists every
     * mistake. No other file is read and no property is filled.
     *
     * @param origin what messages call the text
     */
    public static ModelSpec read(String yaml, String origin) {
        Problems problems = new Problems();
        List<Node> documents = YamlReader.read(yaml, origin, problems);
        if (documents.size() > 1) {
            problems.mistake(documents.get(1).place(), "only one model can be read here; remove the second");
        }
        Optional<Node> document = documents.stream().findFirst();
        if (document.orElse(null) instanceof Node.Mapping model && model.get("extends") != null) {
            problems.mistake(
                    model.place(), "extends works only in a project's definitions; write the spec out in full");
        }
        Optional<ModelSpec> spec = document.flatMap(model -> ModelCompiler.compile(model, problems));
        problems.throwMistakes();
        return spec.orElseThrow();
    }

    /**
     * Reads what {@link #write} wrote for a model that has been trained. Its meaning is not checked again, so that
     * neither a stricter check in a later release nor the removal of its data's folders can lock the model out.
     */
    @Internal
    public static ModelSpec restore(String canonical, String origin) {
        Problems problems = new Problems();
        Optional<ModelSpec> spec = YamlReader.read(canonical, origin, problems).stream()
                .findFirst()
                .flatMap(model -> ModelCompiler.restore(model, problems));
        problems.throwMistakes();
        return spec.orElseThrow();
    }

    /** The canonical form of a {@link ModelSpec}, or of a part such as its watershed: every default is spelt out. */
    public static String write(Record spec) {
        return YamlWriter.document(Unbinder.fields(spec, Place.of("")));
    }
}
