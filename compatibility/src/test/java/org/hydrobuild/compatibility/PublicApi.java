package org.hydrobuild.compatibility;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.builder.ModelBuilder;
import org.hydrobuild.dsl.script.ModelScope;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.series.TimeAxis;

/** The classes that programs may be written against, but for what is marked {@link Internal} in them. */
final class PublicApi {
    /** One class from each public package. */
    private static final List<Class<?>> PACKAGES =
            List.of(HydroModel.class, ModelSpec.class, ModelBuilder.class, SpecYaml.class, ModelScope.class);

    /** The public classes of packages that are otherwise internal. */
    private static final List<Class<?>> SINGLE = List.of(TimeAxis.class);

    /** Kotlin makes such classes public, though no program can name them. */
    private static final Pattern ANONYMOUS = Pattern.compile("\\$\\d");

    private PublicApi() {}

    /** The bytes of each class, by its binary name. */
    static SortedMap<String, byte[]> classes() throws IOException, URISyntaxException {
        SortedMap<String, byte[]> classes = new TreeMap<>();
        for (Class<?> member : PACKAGES) {
            read(member, "*", classes);
        }
        for (Class<?> single : SINGLE) {
            read(single, single.getSimpleName(), classes);
        }
        return classes;
    }

    private static void read(Class<?> member, String names, Map<String, byte[]> into)
            throws IOException, URISyntaxException {
        Path module = Path.of(
                member.getProtectionDomain().getCodeSource().getLocation().toURI());
        try (FileSystem jar = Files.isDirectory(module) ? null : FileSystems.newFileSystem(module);
                DirectoryStream<Path> files = Files.newDirectoryStream(
                        (jar == null ? module : jar.getPath("/"))
                                .resolve(member.getPackageName().replace('.', '/')),
                        names + ".class")) {
            for (Path file : files) {
                String name = file.getFileName().toString().replace(".class", "");
                if (!ANONYMOUS.matcher(name).find()) {
                    into.put(member.getPackageName() + "." + name, Files.readAllBytes(file));
                }
            }
        }
    }

    /** The same classes always give the same bytes. */
    static Path jar(SortedMap<String, byte[]> classes, Path file) throws IOException {
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> type : classes.entrySet()) {
                ZipEntry entry = new ZipEntry(type.getKey().replace('.', '/') + ".class");
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                jar.putNextEntry(entry);
                jar.write(type.getValue());
            }
        }
        return file;
    }
}
