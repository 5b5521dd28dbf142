package org.hydrobuild.cli.draft;

/** Lines of a definition, with comments above or beside them. Comments must hold no line break. */
final class CommentedText {
    private static final int COMMENT_COLUMN = 40;

    private final String marker;
    private final StringBuilder text = new StringBuilder();

    CommentedText(String marker) {
        this.marker = marker;
    }

    void line(String code) {
        text.append(code).append('\n');
    }

    void line(String code, String comment) {
        comment(code + " ".repeat(Math.max(2, COMMENT_COLUMN - code.length())), comment);
    }

    void comment(String indent, String comment) {
        line(indent + marker + " " + comment);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
