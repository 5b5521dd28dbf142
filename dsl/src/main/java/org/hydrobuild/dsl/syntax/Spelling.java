package org.hydrobuild.dsl.syntax;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds what a misspelt word was meant to be. */
public final class Spelling {
    private static final int MOST_LISTED = 30;

    private Spelling() {}

    /** The cure for an unknown word: the nearest known one, or else all of them. */
    public static String cure(String word, Collection<String> known) {
        if (known.isEmpty()) {
            return "there are none here";
        }
        return nearest(word, known)
                .map(near -> "did you mean \"" + near + "\"?")
                .orElseGet(() -> "choose from "
                        + known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                        + (known.size() > MOST_LISTED ? ", ..." : ""));
    }

    public static Optional<String> nearest(String word, Collection<String> known) {
        String plain = plain(word);
        int allowed = Math.min(3, (plain.length() + 1) / 4);
        return known.stream()
                .filter(other -> Math.abs(plain(other).length() - plain.length()) <= allowed)
                .filter(other -> edits(plain, plain(other)) <= allowed)
                .min(Comparator.comparingInt(other -> edits(plain, plain(other))));
    }

    private static String plain(String word) {
        String start = word.substring(0, Math.min(word.length(), 100));
        return start.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "");
    }

    /** Insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
    private static int edits(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
