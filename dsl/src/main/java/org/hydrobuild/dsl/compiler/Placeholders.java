package org.hydrobuild.dsl.compiler;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Problems;
import org.hydrobuild.dsl.syntax.Spelling;

/** Fills {@code ${name}} in values from the build's properties. {@code $${name}} stays as the text {@code ${name}}. */
final class Placeholders {
    private static final Pattern PLACEHOLDER = Pattern.compile("(\\$?)\\$\\{([^${}]*)}");

    private Placeholders() {}

    static Node fill(Node tree, Map<String, String> properties, Problems problems) {
        return tree.rewrite(node -> node instanceof Node.Text text ? fill(text, properties, problems) : node);
    }

    private static Node fill(Node.Text text, Map<String, String> properties, Problems problems) {
        Set<String> unknown = new LinkedHashSet<>();
        String filled = PLACEHOLDER.matcher(text.text()).replaceAll(found -> {
            String value = found.group(1).isEmpty()
                    ? properties.get(found.group(2))
                    : found.group().substring(1);
            if (value == null) {
                unknown.add(found.group(2));
            }
            return Matcher.quoteReplacement(value == null ? "" : value);
        });
        for (String name : unknown) {
            String cure = Spelling.nearest(name, new TreeSet<>(properties.keySet()))
                    .map(near -> "did you mean \"" + near + "\"?")
                    .orElse("set it under <properties> in the POM, or with -D" + name + "=...");
            problems.mistake(text.place(), "no property \"" + name + "\"; " + cure);
        }
        return unknown.isEmpty() ? new Node.Text(filled, text.place()) : new Node.Mistaken(text.place());
    }
}
