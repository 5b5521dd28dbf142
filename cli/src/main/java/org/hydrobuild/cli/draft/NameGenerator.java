package org.hydrobuild.cli.draft;

import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.sources.OfferedSeries;

/** Gives sources and variables names that are distinct, and need no quotes in YAML, Kotlin or a shell. */
final class NameGenerator {
    /** Hydro's own columns, Kotlin's keywords, and the words of a drafted script, which a variable would hide. */
    private static final String RESERVED = "time basin none as break class continue do else false for fun if in"
            + " interface is null object package return super this throw true try typealias typeof val var when while"
            + " by mm cm metres inches feet kelvin description inputs target train validation test nse grade";

    private final Set<String> taken = new HashSet<>(List.of(RESERVED.split(" ")));

    NameGenerator() {
        Stream.of(Source.class, Variable.class)
                .flatMap(keys -> Stream.of(keys.getRecordComponents()))
                .map(RecordComponent::getName)
                .forEach(taken::add);
    }

    String source(Path file, boolean alone) {
        String own = Vocabulary.slug(stem(file), "_");
        return free(alone ? "record" : own.isEmpty() ? "record" : "record_" + own);
    }

    String variable(OfferedSeries series, Kind kind) {
        List<String> names = series.names().stream()
                .map(name -> Vocabulary.slug(Vocabulary.unbracketed(name), "_"))
                .filter(name -> name.matches("[a-z].*"))
                .toList();
        // Formats that name a series in several ways have a single word among them.
        String own = Stream.concat(names.stream().filter(name -> name.matches("(?!value)[a-z]+")), names.stream())
                .findFirst()
                .orElse(
                        kind != Kind.OTHER
                                ? kind.toString()
                                : series.number() > 0 ? "column" + series.number() : "series");
        String labels = Vocabulary.slug(String.join(" ", series.where().values()), "_");
        if (own.equals("value") && labels.matches("[a-z].*")) {
            return free(labels);
        }
        String name = own.equals("value") && kind != Kind.OTHER ? kind.toString() : own;
        return free(labels.isEmpty() ? name : name + "_" + labels);
    }

    /** A file's name without its extensions. */
    static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)\\.[a-z][a-z0-9]{0,4}(\\.gz)?$", "");
    }

    private String free(String wanted) {
        String name = wanted;
        for (int n = 2; !taken.add(name); n++) {
            name = wanted + "_" + n;
        }
        return name;
    }
}
