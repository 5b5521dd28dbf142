package org.hydrobuild.dsl.syntax;

import java.util.List;

/**
 * The names of sources that a script has called after their files. Sources of one name merge, so such a name, met again
 * by chance in what the model inherits, would have the variables of one file read from another.
 */
public final class DerivedNames {
    /** Holds them in a model's tree until its parents are known. */
    public static final String KEY = "(derived names)";

    private DerivedNames() {}

    public static void refuseClashes(Node.Mapping model, Node.Mapping inherited, Problems problems) {
        if (!(inherited.get("watershed") instanceof Node.Mapping watershed
                && watershed.get("sources") instanceof Node.Mapping sources)) {
            return;
        }
        for (Node item : model.get(KEY) instanceof Node.Sequence names ? names.items() : List.<Node>of()) {
            if (item instanceof Node.Text name && sources.get(name.text()) != null) {
                problems.mistake(
                        name.place(),
                        "this source would be called \"" + name.text() + "\" after its file, as an inherited one is;"
                                + " give it a `name`: another to read both, or the same to replace that one");
            }
        }
    }
}
