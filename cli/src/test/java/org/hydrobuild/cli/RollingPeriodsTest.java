package org.hydrobuild.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Periods;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.runtime.HydroModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RollingPeriodsTest {
    private static final String FIXED = "periods: {train: 2010..2011, test: 2012..2012}";

    private final RiverProject project;

    /** The record runs from 2010 to 2012. */
    RollingPeriodsTest(@TempDir Path root) throws IOException {
        project = RiverProject.createIn(root);
    }

    private Periods packaged() {
        return HydroModel.fromJar(project.jar()).spec().periods();
    }

    @Test
    void theJarHoldsTheDatesThatTheRecordGave() throws IOException {
        project.edit(
                FIXED, "periods: {train: 2010-01..2010-06, validation: 2010-07..2010-12, test: 2011, rolling: 1d}");
        List<String> rows = Files.readAllLines(project.data());
        Files.write(project.data(), rows.subList(0, rows.size() - 356));
        assertThat(project.build()).contains("rolled to").doesNotContain("after the last period");
        assertThat(packaged())
                .isEqualTo(new Periods(
                        Period.parse("2010..2010-07-10"),
                        Period.parse("2010-07-11..2011-01-10"),
                        Period.parse("2011-01-11..2012-01-10")));
        assertThat(project.result("artifact/manifest.json")).content().contains("\"format\" : 1");

        // Rain for days whose flow has not come yet moves nothing.
        Files.write(
                project.data(),
                Stream.concat(rows.stream(), Stream.of("2013-01-01,3,", "2013-01-02,0,"))
                        .toList());
        project.build();
        assertThat(packaged().test()).isEqualTo(Period.parse("2012-01-02..2012-12-31"));

        project.edit("atLeast: 0.5", "atLeast: 0.4");
        assertThat(project.build()).contains("up to date");
        assertThat(packaged().test()).isEqualTo(Period.parse("2012-01-02..2012-12-31"));
    }

    @Test
    void theyMoveInWholeSpansAndNeverBack() {
        Periods waterYears =
                new Periods(Period.parse("2009-10..2014-09"), null, Period.parse("2014-10..2016-09"), Span.months(12));
        assertThat(waterYears.rolledTo(LocalDateTime.parse("2019-09-30T00:00")))
                .isEqualTo(new Periods(Period.parse("2009-10..2016-09"), null, Period.parse("2016-10..2018-09")));
        assertThat(waterYears.rolledTo(LocalDateTime.parse("2019-10-01T00:00")).test())
                .isEqualTo(Period.parse("2017-10..2019-09"));
        assertThat(waterYears.rolledTo(LocalDateTime.parse("2015-01-01T00:00")).test())
                .isEqualTo(waterYears.test());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "train: 2010, test: 2011, rolling: 0d | such as 1d or 12mo",
                "train: 2010, test: 2011, rolling: 5h | whole number of steps",
                "train: 2011, test: 2010, rolling: 1d | train must come first",
                "train: 2010, test: 2011..2011-06-14, rolling: 1mo | cannot move by 1mo"
            })
    void whatCannotRollIsRefused(String periods, String mistake) throws IOException {
        project.edit(FIXED, "periods: {" + periods + "}");
        assertThat(project.log(1, "compile")).contains(mistake);
    }
}
