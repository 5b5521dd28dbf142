package org.hydrobuild.evaluation.report.page;

import java.util.List;
import java.util.Map;

/** A piece of a page. Its template has the name of its class, in lower case. */
public interface Block {

    /** A paragraph. */
    record Note(String text) implements Block {}

    /** Blocks under a heading that opens and closes them. */
    record Fold(String title, boolean open, List<Block> blocks) implements Block {
        public static Fold closed(String title, Block block) {
            return new Fold(title, false, List.of(block));
        }
    }

    /** Blocks side by side, as far as the page is wide. */
    record Grid(List<? extends Block> blocks) implements Block {}

    /** Values under their names. */
    record Facts(Map<String, String> facts) implements Block {}

    /** Blocks that {@link Page#fragment} has rendered already. */
    record Rendered(String html) implements Block {}

    /** Text whose lines and spaces are kept. */
    record Listing(String text) implements Block {}
}
