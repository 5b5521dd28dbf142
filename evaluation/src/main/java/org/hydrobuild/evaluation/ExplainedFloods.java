package org.hydrobuild.evaluation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.evaluation.explain.Explanation;
import org.hydrobuild.evaluation.export.ExplanationFiles;
import org.hydrobuild.evaluation.export.ResultFile;
import org.hydrobuild.evaluation.report.section.ExplanationSection;

/** The explained floods of one model. Once written, they are part of each report that goes into the same folder. */
public record ExplainedFloods(List<Explanation> floods) {
    private static final String SECTION = "section.html";

    /** Where explanations lie within a model's folder. */
    public static Path folderIn(Path modelFolder) {
        return modelFolder.resolve("explanation");
    }

    /** Writes relevance.csv, travel-times.csv, balance.csv and the report's section. */
    public void write(Path modelFolder) {
        new ExplanationFiles(floods, folderIn(modelFolder)).write();
        ResultFile.write(folderIn(modelFolder).resolve(SECTION), new ExplanationSection(floods).html());
    }

    /** Each flood's travel times, as lines for a log. */
    public List<String> log() {
        return new ExplanationSection(floods).log();
    }

    /** The section that was last written; empty if there is none. */
    static String sectionIn(Path modelFolder) {
        Path section = folderIn(modelFolder).resolve(SECTION);
        try {
            return Files.exists(section) ? Files.readString(section) : "";
        } catch (IOException e) {
            throw new HydroException(section + ": cannot be read (" + e + "); delete its folder", e);
        }
    }
}
