package org.hydrobuild.sources.basin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Dataset;
import org.hydrobuild.sources.Project;
import org.hydrobuild.sources.WatershedData;
import org.hydrobuild.sources.WatershedReader;
import org.hydrobuild.sources.fetch.Locations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManyBasinsTest {
    private static final String MODEL = """
            periods: {train: 2020-01-01..2020-01-02, test: 2020-01-03..2020-01-04}
            target: {variables: q}
            inputs: [{window: {variables: rain, length: 1d}}, {attributes: {names: [slope]}}]
            """;

    @TempDir
    Path root;

    private Project region(String basins) {
        return new Project(root)
                .watershed("step: 1d, basins: {" + basins + "}")
                .source("s", "file: 'flow/{basin}.csv'")
                .source("table", "file: attributes.csv")
                .source("list", "file: list.txt")
                .file("flow/01.csv", Project.daily(1, 1))
                .file("flow/011.csv", Project.daily(2, 2))
                .file("flow/1.csv", Project.daily(3, 3))
                .file(
                        "attributes.csv",
                        "id,name,slope,size|1,Mill,0.3,86.4|011,\"Fork, North\",0.2,43.2|01,Weir,0.1,8.64");
    }

    private static Map<String, Double> firstValues(Project project) {
        Map<String, Double> values = new LinkedHashMap<>();
        project.read()
                .dataset()
                .basins()
                .forEach(basin -> values.put(basin.id(), basin.series("q").value(0)));
        return values;
    }

    @Test
    void idsAreTextAndSideBySideGetsItsOwnFileAndRow() {
        Project project = region("attributesFrom: table");
        assertThat(firstValues(project))
                .containsExactly(Map.entry("01", 1.0), Map.entry("011", 2.0), Map.entry("1", 3.0));
        assertThat(project.read().dataset().basins())
                .extracting(basin -> basin.attribute("slope"))
                .containsExactly(0.1, 0.2, 0.3);
    }

    @Test
    void aTableOrListAmongTheBasinsFilesIsNoBasin() {
        Project project = region("attributesFrom: table, heldOutFrom: list")
                .source("table", "file: 'flow/attr*.csv'")
                .source("list", "file: flow/ungauged.csv")
                .file("flow/attributes.csv", "id,slope|1,0.3|011,0.2|01,0.1")
                .file("flow/ungauged.csv", "011");

        assertThat(firstValues(project)).containsOnlyKeys("01", "011", "1");
    }

    @Test
    void theOrderOfIdsDecidesNothing() {
        assertThat(region("ids: [1, 01]").compile())
                .isEqualTo(region("ids: [01, 1]").compile());
        assertThat(firstValues(region("idsFrom: list").file("list.txt", "# two|1||01 # the weir"))
                        .keySet())
                .containsExactly("01", "1");
    }

    @Test
    void heldOutBasinsAreReadButNotLearntFrom() {
        Dataset data = region("ids: [01], heldOut: [1]").read().dataset();
        assertThat(data.basins()).extracting(Basin::id).containsExactly("01", "1");
        assertThat(data.withoutHeldOut().basins()).extracting(Basin::id).containsExactly("01");
        region("ids: [01], heldOut: [01]").refuses("all are held out");
    }

    @Test
    void eachBasinIsConvertedByItsOwnArea() {
        Map<String, Double> depths = firstValues(region("attributesFrom: table, area: size")
                .variable("q", "kind: discharge, sourceUnit: m3/s, unit: mm/d"));
        // 1 m3/s over 86.4 km2 is 1 mm/d.
        assertThat(depths.get("01")).isCloseTo(10, within(1e-12));
        assertThat(depths.get("011")).isCloseTo(4, within(1e-12));
        assertThat(depths.get("1")).isCloseTo(3, within(1e-12));
        region("").watershed("step: 1d, area: 5km2, basins: {}").refuses("this would hold for every basin");
    }

    @Test
    void theChecksumFollowsOnlyTheBasinsThatAreReadAndKnowsWhoseFileIsWhose() {
        WatershedReader reader = new WatershedReader(Locations.under(root));
        Project project = region("ids: [01, 1], attributesFrom: table");
        Map<String, String> before = reader.checksums(project.compile());
        assertThat(project.read().dataset().checksums()).isEqualTo(before).containsOnlyKeys("s", "table");
        assertThat(reader.checksums(
                        project.file("flow/011.csv", Project.daily(9, 9)).compile()))
                .isEqualTo(before);
        project.file("flow/01.csv", Project.daily(3, 3)).file("flow/1.csv", Project.daily(1, 1));
        assertThat(reader.checksums(project.compile())).isNotEqualTo(before);
    }

    @Test
    void aBasinWithoutFileOrWithABadOneIsNamedAndCanBeExcluded() {
        region("ids: [01, 0011]").refuses("no file flow/{basin}.csv for basin \"0011\"", "leading zeros", "exclude");
        region("").file("flow/2.csv", Project.daily(1, -4)).refuses("basin \"2\": flow/2.csv:3", "basins.exclude");
        assertThat(firstValues(region("exclude: [2]"))).containsOnlyKeys("01", "011", "1");
    }

    @Test
    void aFileThatTwoIdsCouldOwnIsRefused() {
        Function<String, Project> named = ids -> region(ids)
                .source("s", "file: 'parts/{basin}_*.csv'")
                .file("parts/a_2020.csv", Project.daily(1, 1))
                .file("parts/b_north_2020.csv", Project.daily(2, 2));
        named.apply("").refuses("b_north_2020.csv could belong", "\"b\", \"b_north\"");
        assertThat(firstValues(named.apply("ids: [a, b_north]"))).isEqualTo(Map.of("a", 1.0, "b_north", 2.0));
        named.apply("ids: [a, b], attributesFrom: table")
                .file("attributes.csv", "id,slope|a,1|b,2|b_north,3")
                .refuses("b_north_2020.csv could belong");
        region("").source("s", "file: 'flow/{basin}*.csv'").refuses("cannot be told from a longer one");
    }

    @Test
    void oneFileMayHoldAllBasinsInRowsOrInColumns() {
        Project rows = region("ids: [1, 01]")
                .source("s", "file: long.csv, where: {station: '{basin}'}")
                .file("long.csv", "time,station,q|2020-01-01,01,5|2020-01-02,01,5|2020-01-01,1,7|2020-01-02,1,7");
        assertThat(firstValues(rows)).isEqualTo(Map.of("01", 5.0, "1", 7.0));
        Function<String, Project> columns = ids -> region(ids)
                .source("s", "file: wide.csv")
                .variable("q", Project.FLOW + ", column: 'q{basin}'")
                .file("wide.csv", "time,q1,q01|2020-01-01,7,5|2020-01-02,7,5");
        assertThat(firstValues(columns.apply("ids: [1, 01]"))).isEqualTo(Map.of("01", 5.0, "1", 7.0));
        columns.apply("ids: [2]")
                .variable("q", Project.FLOW + ", column: '{basin}'")
                .refuses("no column \"2\"");
    }

    private List<String> check(String table, String flowOfSecond) {
        String rows = "time,rain,q|2020-01-01,0,1|2020-01-02,0,1|2020-01-03,0,%1$s|2020-01-04,0,%1$s";
        Project project = region("ids: [01, 011], attributesFrom: table")
                .variable("rain", Project.RAIN)
                .variable("q", Project.FLOW)
                .file("flow/01.csv", rows.replace("%1$s", "1"))
                .file("flow/011.csv", rows.replace("%1$s", flowOfSecond))
                .file("attributes.csv", table);
        return project.read().checkPeriods(SpecYaml.read(project.yaml() + MODEL, "test"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            id,slope|01,1|011,NA   ! "slope" is missing for basin "011"; attributes.csv:3 has "NA"
            id,slope|01,1|011,-999 ! "slope" is missing for basin "011"
            id,slope|01,1|11,2     ! no row "011" (there is "11"
            id;slope|01;1|011;0,5  ! needs `decimal`
            id,slop|01,1|011,2     ! did you mean "slop"
            id,slope|01,1|01,2     ! has 2 for "slope", but 1 at attributes.csv:2
            """)
    void aMissingAttributeIsNamedWithItsBasin(String table, String message) {
        assertThatThrownBy(() -> check(table, "1"))
                .isInstanceOf(HydroException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aBasinWithNothingInAPeriodIsNamedButNotFatal() {
        assertThat(check("id,slope|01,1|011,2", "1")).isEmpty();
        assertThat(check("id,slope|01,1|011,2", "NA"))
                .singleElement()
                .asString()
                .contains("test period", "no value of \"q\" in basin \"011\"");
    }

    @Test
    void readsTheLayoutOfCamelsWithFlowByTheAreaInTheForcingFile() {
        String forcing = "  44.82| 133.00| 244657555|Year Mnth Day Hr\tdayl(s)\tprcp(mm/day)\ttmax(C)"
                + "|1988 01 01 12\t31185.94\t0.05\t2.71|1988 01 02 12\t31302.07\t4.00\t5.23";
        Project project = new Project(root)
                .watershed("step: 1d, basins: {layout: camelsUs, folder: us/, forcing: maurer}")
                .file("us/basin_mean_forcing/maurer/01/01000001_lump_maurer_forcing_leap.txt", forcing)
                .file(
                        "us/usgs_streamflow/01/01000001_streamflow_qc.txt",
                        "01000001 1988 01 01   200.00 A:e|01000001 1988 01 02  -999.00 M")
                .file("us/camels_attributes_v2.0/camels_topo.txt", "gauge_id;area_gages2|01000001;999")
                .file("us/camels_attributes_v2.0/camels_name.txt", "gauge_id;huc_02;gauge_name|01000001;01;A, B")
                .variable("prcp", "kind: precipitation, unit: mm/d, source: forcing")
                .variable("q", "kind: discharge, sourceUnit: ft3/s, unit: mm/d, source: streamflow");
        // 100 ft3/s are 244,657.555 m3 a day.
        assertThat(project.values()).isEqualTo("1988-01-01: 0.05 4 / 2 _");
        assertThat(project.basin().attribute("area_gages2")).isEqualTo(999);
        project.variable("q", "kind: discharge, unit: mm/d, source: streamflow").refuses("ft3/s");
    }

    @Test
    void readsTheLayoutOfCaravan() {
        Project project = new Project(root)
                .watershed("step: 1d, basins: {layout: caravan, folder: c}")
                .file("c/timeseries/csv/gb/gb_1.csv", "date,streamflow|1981-01-01,1|1981-01-02,")
                .file("c/timeseries/csv/ch/ch_10.csv", "date,streamflow|1981-01-01,2|1981-01-02,2")
                .file("c/attributes/gb/attributes_other_gb.csv", "gauge_id,area,gauge_lat|gb_1,86.4,52")
                .file("c/attributes/gb/attributes_caravan_gb.csv", "p_mean,gauge_id|2.5,gb_1")
                .file("c/attributes/ch/attributes_other_ch.csv", "gauge_id,gauge_lat,area|ch_10,47,172.8")
                .variable("q", "kind: discharge, column: streamflow, sourceUnit: mm/d, unit: m3/s, source: timeseries");
        Map<String, Double> flows = firstValues(project);
        assertThat(flows.get("gb_1")).isCloseTo(1, within(1e-12));
        assertThat(flows.get("ch_10")).isCloseTo(4, within(1e-12));
        assertThat(project.read().dataset().basins().get(1).attribute("p_mean")).isEqualTo(2.5);
    }

    @Test
    void theLogStaysShortAndTheFileHasEverything() {
        Project project = region("");
        IntStream.range(100, 140).forEach(id -> project.file("flow/" + id + ".csv", Project.daily("NA", "NA")));
        WatershedData data = project.read();
        assertThat(data.warnings()).hasSize(2).first().asString().contains("and 39 more like it");
        assertThat(data.describe()).hasSizeLessThan(8).anyMatch(line -> line.contains("none in 40 basins"));
        assertThat(data.describeEach())
                .filteredOn(line -> line.startsWith("Basin "))
                .hasSize(43);
    }
}
