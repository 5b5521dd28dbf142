package org.hydrobuild.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.Random;
import java.util.zip.ZipFile;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.model.ModelOrigin;
import org.hydrobuild.model.archive.PublishedModel;
import org.hydrobuild.runtime.Forcing;
import org.hydrobuild.runtime.HydroModel;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A regional ensemble of synthetic basins, and a basin outside it that is wetter than its attribute says. */
class FineTuneTest {
    private static final String WATERSHED = """
            watershed:
              step: 1d
              %s
              variables:
                rain: {kind: precipitation, source: record, unit: mm}
                flow: {kind: discharge, source: record, unit: mm/d}
            """;

    private static final String REGIONAL = "model: region\n" + WATERSHED.formatted("""
            basins: {attributesFrom: table, heldOut: [z]}
              sources: {record: {file: "data/flow-{basin}.csv"}, table: {file: data/attributes.csv}}""") + """
            periods: {train: 2010, test: 2011}
            inputs: [{window: {variables: [rain], length: 3d}}, {attributes: {names: [base, size]}}]
            target: {variables: [flow]}
            network: [{dense: {units: 4}}, {dropout: {rate: 0.01}}, {dense: {units: 3}}]
            training: {epochs: 3, batch: 16, learningRate: 0.01, restarts: 2, ship: ensemble}
            """;

    private static final String LOCAL = "model: river\n" + WATERSHED.formatted("""
            attributes: {base: 2, size: 20}
              sources: {record: {file: data/flow-local.csv}}""") + """
            periods: {train: 2010, test: 2011}
            fineTune: {file: "%s", freeze: [dense0]}
            training: {learningRate: 0.01, optimizer: adamw, weightDecay: 0.1}
            """;

    @TempDir
    static Path parentRoot;

    private static RiverProject parent;

    @TempDir
    Path root;

    private RiverProject child;

    @BeforeAll
    static void publish() throws IOException {
        parent = region(parentRoot, 9);
    }

    private static RiverProject region(Path root, double baseOfHeldOut) throws IOException {
        RiverProject project = RiverProject.createIn(root);
        Files.writeString(project.definition(), REGIONAL);
        Files.writeString(
                root.resolve("data/attributes.csv"),
                "id,base,size\na,1,30\nb,3,10\nc,4,25\nz," + baseOfHeldOut + ",5\n");
        record(root, "a", 1, 0.5);
        record(root, "b", 3, 0.5);
        record(root, "c", 4, 0.5);
        record(root, "z", baseOfHeldOut, 0.5);
        project.build();
        return project;
    }

    private static void record(Path root, String id, double base, double runoff) throws IOException {
        Random random = new Random(id.hashCode());
        StringBuilder table = new StringBuilder("date,rain,flow\n");
        for (LocalDate day = LocalDate.of(2010, 1, 1); day.getYear() < 2012; day = day.plusDays(1)) {
            int rain = random.nextInt(10);
            table.append(day + "," + rain + "," + (base + runoff * rain) + "\n");
        }
        Files.writeString(root.resolve("data/flow-" + id + ".csv"), table);
    }

    @BeforeEach
    void define() throws IOException {
        child = RiverProject.createIn(root);
        record(root, "local", 2, 0.9);
        Files.copy(parent.jar(), root.resolve("parent.jar"));
        Files.writeString(child.definition(), LOCAL.formatted("parent.jar"));
    }

    private static Forcing rainOfEight() {
        return Forcing.starting(LocalDate.of(2020, 1, 1), Span.days(1)).with("rain", "mm", 8, 8, 8);
    }

    private static double flow(HydroModel model, Forcing forcing) {
        return model.predict(forcing).latest().get(0).value();
    }

    private static float[] tensor(PublishedModel published, int member, String name) {
        return published.model().networks().get(member).weights().get(name).data();
    }

    @Test
    void aBasinThatIsHeldOutLeavesNoTraceInTheModel(@TempDir Path other) throws IOException {
        PublishedModel one = PublishedModel.in(parent.jar(), null);
        PublishedModel two = PublishedModel.in(region(other, 50).jar(), null);
        assertThat(two.model().scalers()).isEqualTo(one.model().scalers());
        assertThat(two.model().ranges()).isEqualTo(one.model().ranges());
        assertThat(tensor(two, 0, "output.weight")).isEqualTo(tensor(one, 0, "output.weight"));
    }

    @Test
    void learnsTheBasinFromEachMemberAndKeepsScalersAndFrozenLayers() throws IOException {
        child.build();
        PublishedModel before = PublishedModel.in(parent.jar(), null);
        PublishedModel after = PublishedModel.in(child.jar(), null);
        assertThat(after.model().scalers()).isEqualTo(before.model().scalers());
        for (int member = 0; member < 2; member++) {
            assertThat(tensor(after, member, "dense0.weight")).isEqualTo(tensor(before, member, "dense0.weight"));
            assertThat(tensor(after, member, "dense2.weight")).isNotEqualTo(tensor(before, member, "dense2.weight"));
        }
        Forcing described = rainOfEight().withAttribute("base", 2).withAttribute("size", 20);
        assertThat(flow(HydroModel.fromJar(parent.jar()), described)).isCloseTo(2 + 0.5 * 8, within(0.4));
        assertThat(flow(HydroModel.fromJar(child.jar()), described)).isCloseTo(2 + 0.9 * 8, within(0.4));
        assertThat(after.model().provenance().parent())
                .isEqualTo(new ModelOrigin.Parent("region", null, before.sha256()));
        try (ZipFile jar = new ZipFile(child.jar().toFile())) {
            assertThat(jar.getInputStream(jar.getEntry("META-INF/hydro/river/model-card.md")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("Fine-tuned from the model region", before.sha256(), "Frozen: dense0");
        }
    }

    @Test
    void onlyAModelOfOneBasinKnowsItsAttributes() {
        child.build();
        HydroModel local = HydroModel.fromJar(child.jar());
        assertThat(flow(local, rainOfEight()))
                .isEqualTo(flow(local, rainOfEight().withAttribute("base", 2).withAttribute("size", 20)));
        assertThatThrownBy(() -> local.predict(rainOfEight().withAttribute("base", 3)))
                .hasMessageContaining("[size]");
        assertThatThrownBy(() -> HydroModel.fromJar(parent.jar()).predict(rainOfEight()))
                .hasMessageContaining("[base, size]");
    }

    @Test
    void warnsOfAnAttributeUnlikeTheParents() throws IOException {
        child.edit("size: 20", "size: 2000");

        assertThat(child.log(0, "train"))
                .contains("\"size\" is 2000 in basin \"river\", but the parent learnt only from 10 to 30")
                .doesNotContain("\"base\"");
    }

    @Test
    void warnsOfAHeldOutBasinThatTheParentLearntFromAndRefusesAGateOnAStranger() throws IOException {
        String data = parentRoot.resolve("data").toString().replace('\\', '/');
        child.edit("attributes: {base: 2, size: 20}", "basins: {ids: [a], heldOut: [b, z], attributesFrom: table}");
        child.edit(
                "{file: data/flow-local.csv}",
                "{file: '" + data + "/flow-{basin}.csv'}, table: {file: '" + data + "/attributes.csv'}");
        assertThat(child.log(0, "train")).contains("the parent was trained on 1 basin (b) of those held out");

        child.edit("periods:", "gates: [{metric: nse, basin: c, atLeast: 0, grade: warn}]\nperiods:");
        assertThat(child.log(Hydro.MISTAKE, "validate"))
                .contains("up to date", "a gate names the basin \"c\", which is not read");
    }

    @Test
    void trainsAgainWhenTheParentChangesAndKeepsItsPathOutOfTheJar(@TempDir Path other) throws IOException {
        Path jar = other.resolve("moved.jar");
        Files.copy(parent.jar(), jar);
        Files.writeString(child.definition(), LOCAL.formatted(jar.toString().replace('\\', '/')));
        child.build();
        assertThat(HydroModel.fromJar(child.jar()).spec().fineTune().file()).isEqualTo("moved.jar");
        assertThat(child.build()).contains("up to date");
        Files.copy(region(other, 7).jar(), jar, StandardCopyOption.REPLACE_EXISTING);
        assertThat(child.build()).contains("because its parent changed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rain: {        | prcp: {                      | parent reads "rain" as precipitation in mm, but the
            unit: mm}      | unit: in}                    | not in in; write `unit: mm, sourceUnit: in`
            unit: mm/d     | unit: m3/s                   | parent predicts "flow" as discharge in mm/d
            step: 1d       | step: 1h                     | the parent's step is 1d
            base: 2,       | slope: 2,                    | no value for the attributes base
            [dense0]       | [dropout1]                   | choose from dense0, dense2, output
            [dense0]       | [dense0, dense2, output]     | every layer is frozen
            freeze:        | model: other, freeze:        | holds the models [region]
            freeze:        | sha256: 00, freeze:          | the parent has SHA-256
            parent.jar     | absent.jar                   | there is no such file
            parent.jar     | data/river.csv               | not a readable jar
            training:      | network: [gru: {units: 2}];training: | only its rates of dropout may change
            training:      | scaling: {inputs: log};training:     | leave scaling out
            training:      | target: {lead: 1d};training:         | leave lead out
            training:      | inputs: {window: {variables: rain, length: 4d}};training: | leave inputs out
            """)
    void namesWhatDoesNotSuitTheParent(String from, String to, String message) throws IOException {
        child.edit(from, to.replace(';', '\n'));
        RiverProject.Run run = child.run("compile");
        assertThat(run.exitCode()).isNotZero();
        assertThat(run.log()).contains("river.hydro.yaml:", message);
    }

    @Test
    void aNewSeedGivesWhatACleanBuildGives(@TempDir Path elsewhere) throws IOException {
        String reseeded = LOCAL.formatted("parent.jar").replace("training: {", "training: {seed: 2, ");
        child.build();
        Files.writeString(child.definition(), reseeded);
        child.build();
        RiverProject clean = RiverProject.createIn(elsewhere);
        record(elsewhere, "local", 2, 0.9);
        Files.copy(parent.jar(), elsewhere.resolve("parent.jar"));
        Files.writeString(clean.definition(), reseeded);
        clean.build();
        assertThat(flow(HydroModel.fromJar(child.jar()), rainOfEight()))
                .isEqualTo(flow(HydroModel.fromJar(clean.jar()), rainOfEight()));
    }
}
