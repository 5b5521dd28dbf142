package org.hydrobuild.maven.engine;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.plugin.MojoFailureException;
import org.hydrobuild.maven.project.NativePlatform;
import org.hydrobuild.maven.worker.WorkerSetup;

/**
 * A build of ND4J for CUDA, and what it asks of a machine.
 *
 * @param redist whether NVIDIA's libraries come from Maven too, and not from an installed toolkit
 */
public record CudaBackend(String coordinates, boolean redist) {
    public static final String PUBLISHED = "org.nd4j:nd4j-cuda-11.6-platform:" + EngineRequest.ND4J_VERSION;

    private static final Set<String> PUBLISHED_PLATFORMS = Set.of("linux-x86_64", "windows-x86_64");
    private static final int OLDEST_ARCHITECTURE = 37;
    /** The newest code in it is for 8.6, and CUDA runs code on every later GPU of the same major version. */
    private static final int NEWEST_ARCHITECTURE = 89;

    private static final Pattern TOOLKIT = Pattern.compile("cuda-(\\d+)\\.\\d+");
    /** By the toolkit's major version, from NVIDIA's "CUDA Compatibility". */
    private static final Map<String, Integer> OLDEST_DRIVER = Map.of("11", 450, "12", 525, "13", 580);
    /** The versions of org.bytedeco:cuda. */
    private static final Map<String, String> LIBRARIES = Map.of(
            "cuda-11.6", "11.6-8.3-1.5.7",
            "cuda-11.8", "11.8-8.6-1.5.8",
            "cuda-12.1", "12.1-8.9-1.5.9",
            "cuda-12.3", "12.3-8.9-1.5.10",
            "cuda-12.6", "12.6-9.5-1.5.11");

    /** Why it cannot run on a GPU. Of a self-built backend only the toolkit is known, and the worker's check decides. */
    Optional<String> obstacle(Gpu gpu, NativePlatform platform) {
        boolean published = coordinates.equals(PUBLISHED);
        String cure = "; set hydro.cuda.backend to a build for it";
        if (published && !PUBLISHED_PLATFORMS.contains(platform.name())) {
            return Optional.of("the CUDA backend is not published for " + platform.name() + cure);
        }
        int architecture = gpu.architecture();
        if (published
                && architecture != 0
                && (architecture < OLDEST_ARCHITECTURE || architecture > NEWEST_ARCHITECTURE)) {
            return Optional.of(gpu.title() + " has compute capability " + gpu.capability()
                    + ", and the published backend runs on 3.7 to 8.9" + cure);
        }
        Matcher toolkit = TOOLKIT.matcher(coordinates);
        int oldest = toolkit.find() ? OLDEST_DRIVER.getOrDefault(toolkit.group(1), 0) : 0;
        if (gpu.driverBranch() != 0 && gpu.driverBranch() < oldest) {
            return Optional.of(gpu.title() + " has driver " + gpu.driver() + ", and CUDA " + toolkit.group(1)
                    + " needs " + oldest + " or later; update the driver");
        }
        return Optional.empty();
    }

    WorkerSetup setup(NativePlatform platform) throws MojoFailureException {
        if (!coordinates.matches("[^: ]+(:[^: ]+){2,4}")) {
            throw new MojoFailureException(
                    "hydro.cuda.backend is \"" + coordinates + "\", but has to be coordinates such as " + PUBLISHED);
        }
        WorkerSetup setup = WorkerSetup.NONE.withArtifact(coordinates);
        if (!redist) {
            return setup;
        }
        Matcher toolkit = TOOLKIT.matcher(coordinates);
        String libraries = toolkit.find() ? LIBRARIES.get(toolkit.group()) : null;
        if (libraries == null) {
            throw new MojoFailureException("hydro.cuda.redist has libraries for "
                    + String.join(", ", new TreeSet<>(LIBRARIES.keySet())) + ", and " + coordinates
                    + " names none of them. Install its CUDA toolkit, and leave hydro.cuda.redist out.");
        }
        setup = setup.withArtifact("org.bytedeco:cuda:jar:" + platform.name() + "-redist:" + libraries);
        // The cuDNN build does not load without cuDNN, which only the redistributed libraries are sure to hold.
        return coordinates.equals(PUBLISHED)
                ? setup.withArtifact(
                        "org.nd4j:nd4j-cuda-11.6:jar:" + platform.name() + "-cudnn:" + EngineRequest.ND4J_VERSION)
                : setup;
    }
}
