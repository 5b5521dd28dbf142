package org.hydrobuild.dsl.syntax;

/**
 * Where something was written.
 *
 * @param line from 1, or 0 if unknown
 * @param column from 1, or 0 if unknown
 */
public record Place(String file, int line, int column) {
    public static Place of(String file) {
        return new Place(file, 0, 0);
    }

    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
    }
}
