package org.hydrobuild.sources.text;

/**
 * Something that a file says of itself.
 *
 * @param value a unit as it is spelt, the id of a zone, or "start" or "end" for what a time marks
 * @param words the name or line that says it, to be quoted
 * @param line where they stand, or 0
 */
public record Statement(String value, String words, int line) {}
