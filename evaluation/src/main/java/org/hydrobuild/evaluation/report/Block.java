package org.hydrobuild.evaluation.report;

import java.util.List;
import java.util.Map;

/** A piece of a page. */
interface Block {
    /** The name of the template that renders it. */
    String template();

    /** A paragraph. */
    record Note(String text) implements Block {
        @Override
        public String template() {
            return "note";
        }
    }

    /** Blocks under a heading that opens and closes them. */
    record Fold(String title, boolean open, List<Block> blocks) implements Block {
        @Override
        public String template() {
            return "fold";
        }
    }

    /** Blocks side by side, as far as the page is wide. */
    record Grid(List<? extends Block> blocks) implements Block {
        @Override
        public String template() {
            return "grid";
        }
    }

    /** Values under their names. */
    record Facts(Map<String, String> facts) implements Block {
        @Override
        public String template() {
            return "facts";
        }
    }

    /** Blocks that {@link Page#fragment} has rendered already. */
    record Rendered(String html) implements Block {
        @Override
        public String template() {
            return "rendered";
        }
    }

    /** Text whose lines and spaces are kept. */
    record Listing(String text) implements Block {
        @Override
        public String template() {
            return "listing";
        }
    }
}
