package org.hydrobuild.maven.engine;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A GPU as nvidia-smi describes it. A text is empty where it gave none.
 *
 * @param capability the compute capability, such as 8.6; drivers before 510 do not tell it
 */
public record Gpu(int index, String uuid, String name, String driver, String capability, String memory) {
    /** The number that a text starts with, or zero. */
    private static int leadingNumber(String text) {
        Matcher digits = Pattern.compile("\\d{1,9}").matcher(text);
        return digits.lookingAt() ? Integer.parseInt(digits.group()) : 0;
    }

    int driverBranch() {
        return leadingNumber(driver);
    }

    int mebibytes() {
        return leadingNumber(memory);
    }

    /** As in sm_86; zero if unknown. */
    int architecture() {
        return leadingNumber(capability.replace(".", ""));
    }

    String title() {
        return "GPU " + index + " (" + name + ")";
    }

    public String description() {
        return title() + ": memory " + orUnknown(memory) + ", compute capability " + orUnknown(capability) + ", driver "
                + orUnknown(driver);
    }

    private static String orUnknown(String text) {
        return text.isEmpty() ? "unknown" : text;
    }
}
