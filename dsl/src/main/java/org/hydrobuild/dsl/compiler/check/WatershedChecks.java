package org.hydrobuild.dsl.compiler.check;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.compiler.bind.Bound;
import org.hydrobuild.dsl.syntax.Spelling;

/** Checks the model's name, its sources and its variables. */
public final class WatershedChecks {
    private static final Pattern MODEL = Pattern.compile("[A-Za-z0-9]([A-Za-z0-9._-]{0,98}[A-Za-z0-9])?");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private WatershedChecks() {}

    public static void check(Bound model) {
        model.key("model").as(String.class).ifPresent(name -> name(name, model.key("model")));
        Bound watershed = model.key("watershed");
        Bound step = watershed.key("step");
        if (step.is(Span.class, span -> span.amount() <= 0)) {
            step.mistake("the step must be above zero, as in 1d or 1h");
        }
        watershed.key("sources").keys().forEach(WatershedChecks::source);
        Bound variables = watershed.key("variables");
        if (variables.value() != null && variables.keys().isEmpty()) {
            variables.mistake("the watershed has no variables; declare at least one");
        }
        variables.keys().forEach((name, variable) -> variable(name, variable, watershed));
        ReadingChecks.check(watershed);
        DerivationChecks.check(watershed);
        BasinChecks.check(model);
    }

    private static void name(String name, Bound where) {
        if (!MODEL.matcher(name).matches()) {
            where.mistake("\"" + name + "\" cannot name a model's folder; use up to 100 letters, digits, dots, dashes "
                    + "and underscores, with a letter or digit at each end");
        } else if (WINDOWS_DEVICE.matcher(name).matches()) {
            where.mistake("\"" + name + "\" cannot name a folder on Windows; choose another name");
        }
    }

    private static void source(String name, Bound source) {
        if (source.keys().isEmpty()) {
            return;
        }
        List<String> addresses =
                Stream.of("file", "url", "artifact").filter(source::has).toList();
        if (addresses.size() != 1) {
            String fault = addresses.isEmpty() ? "does not say where it is" : "has " + String.join(" and ", addresses);
            source.mistake(
                    "source \"" + name + "\" " + fault + "; give one of file, url with sha256, or artifact with path");
            return;
        }
        if (source.has("url") && !source.has("sha256")) {
            source.key("url")
                    .mistake("a url needs sha256, so that the data cannot change unseen; add the file's checksum");
        }
        if (source.has("artifact") && !source.has("path")) {
            source.key("artifact").mistake("an artifact needs path; add the file's path inside it");
        }
        if (source.has("path") && !source.has("artifact")) {
            source.key("path").mistake("path names a file inside an artifact; remove it, or use artifact");
        }
        requireForm(source.key("file"), "(?s).*\\S.*", "a file; give its path from the project's root");
        requireForm(source.key("sha256"), "\\p{XDigit}{64}", "a SHA-256; give its 64 hexadecimal digits");
        requireForm(
                source.key("url"),
                "(?i)(https?|file)://\\S+",
                "an address; start it with https:// and leave out spaces");
        requireArtifact(source.key("artifact"));
    }

    /** False, and reported, for text that is not the coordinates of one version of an artifact. */
    static boolean requireArtifact(Bound value) {
        return requireForm(value, "[^:\\s]+(:[^:\\s]+){2,4}", "an artifact; write group:artifact:version");
    }

    private static boolean requireForm(Bound value, String form, String whatAndCure) {
        return !(value.value() instanceof String text)
                || value.require(text.matches(form), "\"" + text + "\" is not " + whatAndCure);
    }

    private static void variable(String name, Bound variable, Bound watershed) {
        if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
            variable.mistake("a variable's name must be visible text on one line; rename it");
        } else if (name.equals("time") || name.equals("basin")) {
            variable.mistake("\"" + name + "\" is a column of Hydro's own files; rename the variable");
        }
        Set<String> sources = watershed.key("sources").names();
        Bound source = variable.key("source");
        boolean known = !sources.isEmpty() || watershed.key("sources").value() != null;
        if (known && source.value() instanceof String used && !sources.contains(used)) {
            source.mistake("no source \"" + used + "\"; " + Spelling.cure(used, sources));
        }
        if (variable.key("kind").value() instanceof Kind kind
                && variable.key("unit").value() instanceof Unit unit
                && !kind.allows(unit)) {
            String allowed = Unit.known().stream()
                    .filter(kind::allows)
                    .map(Unit::toString)
                    .collect(Collectors.joining(", "));
            variable.key("unit").mistake("\"" + unit + "\" is not a unit of " + kind + "; use one of " + allowed);
        }
    }
}
