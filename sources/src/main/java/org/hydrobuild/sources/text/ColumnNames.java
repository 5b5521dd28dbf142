package org.hydrobuild.sources.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Matches the names that files give to columns, and likewise to labels and sheets. */
public final class ColumnNames {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern SEPARATORS = Pattern.compile("[\\s_]+");

    private static final Pattern SPACES = Pattern.compile("\\p{Z}+");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

    private ColumnNames() {}

    /** The name without regard to case, width, padding, or underscores for spaces. */
    public static String plain(String name) {
        String lower = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return SEPARATORS.matcher(lower).replaceAll(" ").strip();
    }

    /** The text without accents, so that one spelling of a word serves for all. */
    public static String folded(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .replace("ß", "ss")
                .replace("ø", "o");
    }

    /** Whether two labels are the same, but for case and the kind or number of their spaces. */
    public static boolean isSameLabel(String one, String other) {
        return one.equalsIgnoreCase(other)
                || (hasSpace(one) && hasSpace(other) && spaced(one).equalsIgnoreCase(spaced(other)));
    }

    private static boolean hasSpace(String label) {
        return label.chars().anyMatch(Character::isSpaceChar);
    }

    private static String spaced(String label) {
        return SPACES.matcher(label).replaceAll(" ");
    }

    /** The plain name without what stands in brackets, which is usually its unit. */
    public static String bare(String name) {
        return plain(BRACKETS.matcher(plain(name)).replaceAll(" "));
    }

    /** What stands in each pair of brackets. */
    public static Stream<String> bracketed(String text) {
        return BRACKETS.matcher(text).results().map(found -> found.group(1));
    }

    /** The candidates that go by a name: those that match exactly, or else plainly, or else without their brackets. */
    public static <T> List<T> find(String wanted, List<T> candidates, Function<T, List<String>> names) {
        String plain = plain(wanted);
        for (Predicate<String> match : List.<Predicate<String>>of(
                wanted::equals,
                name -> plain(name).equals(plain),
                name -> bare(name).equals(plain))) {
            List<T> found = candidates.stream()
                    .filter(one -> names.apply(one).stream().anyMatch(match))
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }
}
