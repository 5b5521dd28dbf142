package org.hydrobuild.maven;

import java.util.regex.Matcher;

/** A path as it is typed after {@code -D}, where a shell leaves the ~ of -Dhydro.data=~/river.csv as it is. */
final class TypedPath {
    private TypedPath() {}

    /** With the home folder for a ~ that starts it, also after {@code NAME=}. */
    static String expand(String path) {
        return path.strip().replaceFirst("(^|(?<==))~(?=/)", Matcher.quoteReplacement(System.getProperty("user.home")));
    }
}
