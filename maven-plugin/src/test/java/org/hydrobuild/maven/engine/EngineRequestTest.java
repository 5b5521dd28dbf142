package org.hydrobuild.maven.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.graph.Dependency;
import org.hydrobuild.maven.project.NativePlatform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The GPUs are made up, except where a recording of {@link GpuSurveyTest} is named. */
class EngineRequestTest {
    private static final NativePlatform LINUX = NativePlatform.of("Linux", "amd64");
    private static final CudaBackend PUBLISHED = new CudaBackend(CudaBackend.PUBLISHED, false);
    private static final String SELF_BUILT = "org.nd4j:nd4j-cuda-11.8-platform:1.0.0-SNAPSHOT";
    private static final GpuSurvey THREE = new GpuSurvey(
            List.of(
                    new Gpu(0, "GPU-aa11", "small", "535.1", "7.5", "8192 MiB"),
                    new Gpu(1, "GPU-bb22", "large", "535.1", "8.0", "40960 MiB"),
                    new Gpu(2, "GPU-cc33", "too new", "535.1", "9.0", "81559 MiB")),
            "");

    private static EngineRequest request(String engine, CudaBackend backend) {
        return new EngineRequest(engine, null, backend, null, null, LINUX);
    }

    private static GpuSurvey one(String driver, String capability) {
        return new GpuSurvey(List.of(new Gpu(0, "GPU-aa", "card", driver, capability, "8192 MiB")), "");
    }

    private static List<String> artifacts(EngineRequest.Choice choice) {
        return choice.setup().dependencies().stream()
                .map(each -> each.getArtifact().toString())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"450.80.02,3.7", "535.1,8.6", "570.86.15,8.9", "470.182.03,''"})
    void autoTakesASupportedGpu(String driver, String capability) throws Exception {
        EngineRequest.Choice choice = request("auto", PUBLISHED).choose(() -> one(driver, capability));
        assertThat(choice.description()).isEqualTo("Engine: cuda (the backend supports GPU 0 (card))");
        assertThat(artifacts(choice)).hasSize(2).contains("org.nd4j:nd4j-cuda-11.6-platform:jar:1.0.0-M2.1");
        assertThat(choice.setup().options()).containsExactly("--engine=auto");
    }

    @ParameterizedTest
    @CsvSource({
        "535.1,3.5,compute capability 3.5",
        "535.1,9.0,compute capability 9.0",
        "580.1,12.0,compute capability 12.0",
        "440.33,'',driver 440.33"
    })
    void anUnsupportedGpuSendsAutoToTheCpuAndStopsCuda(String driver, String capability, String cause)
            throws Exception {
        EngineRequest.Choice choice = request("auto", PUBLISHED).choose(() -> one(driver, capability));
        assertThat(choice.engine()).isEqualTo("cpu");
        assertThat(choice.reason()).contains(cause);
        assertThat(artifacts(choice)).isEmpty();
        assertThatThrownBy(() -> request("cuda", PUBLISHED).choose(() -> one(driver, capability)))
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContainingAll(cause, "-Dhydro.engine=cpu");
    }

    @Test
    void decidesOnTheRecordings() throws Exception {
        assertThat(request("auto", PUBLISHED)
                        .choose(() -> GpuSurvey.parse(GpuSurveyTest.TITAN_AND_ADA))
                        .reason())
                .contains("TITAN V");
        assertThatThrownBy(() -> request("cuda", PUBLISHED).choose(() -> GpuSurvey.parse(GpuSurveyTest.MISMATCH)))
                .hasMessageContaining("version mismatch");
    }

    @Test
    void cpuAndNd4jDoNotLookForAGpu() throws Exception {
        EngineRequest.Surveyor never = () -> {
            throw new AssertionError("looked for a GPU");
        };
        assertThat(artifacts(request("cpu", PUBLISHED).choose(never))).isEmpty();
        EngineRequest.Choice nd4j = new EngineRequest("nd4j", 3, PUBLISHED, null, null, LINUX).choose(never);
        assertThat(artifacts(nd4j)).contains("org.nd4j:nd4j-native:jar:1.0.0-M2.1");
        assertThat(nd4j.setup().environment()).containsEntry("OMP_NUM_THREADS", "3");
        assertThatThrownBy(() -> request("gpu", PUBLISHED).choose(never))
                .hasMessageContaining("auto, cpu, cuda or nd4j");
    }

    @ParameterizedTest
    @CsvSource({",,GPU-bb22", "0,,GPU-aa11", ",'2,0',GPU-aa11", ",GPU-aa,GPU-aa11", "1,0,GPU-bb22", ",MIG-1f,"})
    void takesTheLargestSupportedGpuAmongThoseAllowed(Integer device, String visible, String taken) throws Exception {
        EngineRequest.Choice choice =
                new EngineRequest("cuda", null, PUBLISHED, device, visible, LINUX).choose(() -> THREE);
        assertThat(choice.setup().environment().get("CUDA_VISIBLE_DEVICES")).isEqualTo(taken);
    }

    @ParameterizedTest
    @CsvSource({"7,,hydro.cuda.device=7", "2,,capability 9.0", ",'',CUDA_VISIBLE_DEVICES=", ",-1,DEVICES=-1"})
    void neverTakesAnotherGpuThanThoseAllowed(Integer device, String visible, String cause) {
        assertThatThrownBy(() -> new EngineRequest("cuda", null, PUBLISHED, device, visible, LINUX).choose(() -> THREE))
                .hasMessageContaining(cause);
    }

    @Test
    void aSelfBuiltBackendMayServeOtherGpusAndPlatforms() throws Exception {
        NativePlatform arm = NativePlatform.of("Linux", "aarch64");
        assertThat(new EngineRequest("auto", null, PUBLISHED, null, null, arm)
                        .choose(() -> THREE)
                        .reason())
                .contains("not published for linux-arm64");
        EngineRequest.Choice choice =
                new EngineRequest("auto", null, new CudaBackend(SELF_BUILT, true), null, null, arm).choose(() -> THREE);
        assertThat(choice.reason()).contains("too new");
        assertThat(artifacts(choice))
                .contains(
                        "org.nd4j:nd4j-cuda-11.8-platform:jar:1.0.0-SNAPSHOT",
                        "org.bytedeco:cuda:jar:linux-arm64-redist:11.8-8.6-1.5.8");
    }

    @Test
    void refusesABackendThatItCannotUse() {
        assertThatThrownBy(() -> new CudaBackend("nd4j-cuda-11.8-platform", false).setup(LINUX))
                .hasMessageContaining("has to be coordinates");
        assertThatThrownBy(() -> new CudaBackend("my:backend:1", true).setup(LINUX))
                .hasMessageContaining("Install its CUDA toolkit");
    }

    @ParameterizedTest
    @CsvSource({
        "nd4j-cuda-11.6,'',true,true",
        "nd4j-cuda-11.6,linux-x86_64,true,false",
        "nd4j-cuda-11.6,linux-x86_64-cudnn,true,true",
        "nd4j-cuda-11.6,windows-x86_64,false,false",
        "cuda,linux-x86_64,true,true",
        "javacpp,linux-x86,false,false",
        "javacpp,macosx-arm64,false,false",
        "guice,no_aop,true,true"
    })
    void downloadsNativeJarsForThisPlatformAlone(String artifact, String classifier, boolean plain, boolean redist)
            throws Exception {
        DefaultArtifact jar = new DefaultArtifact("group", artifact, classifier, "jar", "1");
        List<Dependency> withLibraries =
                new CudaBackend(CudaBackend.PUBLISHED, true).setup(LINUX).dependencies();
        assertThat(LINUX.needs(jar, PUBLISHED.setup(LINUX).dependencies())).isEqualTo(plain);
        assertThat(LINUX.needs(jar, withLibraries)).isEqualTo(redist);
    }

    @ParameterizedTest
    @CsvSource({"Windows 11,amd64,windows-x86_64", "Mac OS X,aarch64,macosx-arm64", "Linux,ppc64le,linux-ppc64le"})
    void namesPlatformsAsTheClassifiersDo(String system, String processor, String name) {
        assertThat(NativePlatform.of(system, processor).name()).isEqualTo(name);
    }
}
