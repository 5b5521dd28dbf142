package org.hydrobuild.maven.project;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.Dependency;

/** An operating system and a processor, named as in the classifiers of ND4J's native jars. */
public record NativePlatform(String name) {
    private static final Pattern CLASSIFIER = Pattern.compile("((?:android|ios|linux|macosx|windows)-[^-]+)(-.+)?");

    public static NativePlatform ofThisMachine() {
        return of(System.getProperty("os.name"), System.getProperty("os.arch"));
    }

    public static NativePlatform of(String system, String processor) {
        String family = system.toLowerCase(Locale.ROOT).split(" ")[0];
        return new NativePlatform((family.equals("mac") ? "macosx" : family) + "-"
                + switch (processor) {
                    case "amd64" -> "x86_64";
                    case "aarch64" -> "arm64";
                    default -> processor;
                });
    }

    /**
     * Whether a jar is worth its download: a {@code -platform} artifact names the native jars of every system, and the
     * plain build of a backend is of no use beside its cuDNN build.
     */
    public boolean needs(Artifact jar, List<Dependency> tools) {
        Matcher classifier = CLASSIFIER.matcher(jar.getClassifier());
        if (!classifier.matches()) {
            return true;
        }
        boolean superseded = classifier.group(2) == null
                && tools.stream()
                        .map(Dependency::getArtifact)
                        .anyMatch(tool -> tool.getArtifactId().equals(jar.getArtifactId())
                                && tool.getClassifier().equals(name + "-cudnn"));
        return classifier.group(1).equals(name) && !superseded;
    }
}
