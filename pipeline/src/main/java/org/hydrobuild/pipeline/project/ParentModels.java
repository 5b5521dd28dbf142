package org.hydrobuild.pipeline.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.hydrobuild.dsl.FineTune;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.compiler.ParentModel;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.model.archive.PublishedModel;
import org.jspecify.annotations.Nullable;

/** Finds the published models that definitions are fine-tuned from, and declares them to the context. */
public record ParentModels(Project project, BuildContext context) {
    public ParentModel describe(FineTune fineTune) {
        PublishedModel found = find(fineTune);
        return new ParentModel(found.model().spec(), found.sha256());
    }

    /** The parent that a spec was compiled against; null if it has none. */
    public @Nullable TrainedModel of(ModelSpec spec) {
        FineTune fineTune = spec.fineTune();
        if (fineTune == null) {
            return null;
        }
        PublishedModel found = find(fineTune);
        if (!found.sha256().equals(fineTune.sha256())) {
            throw new HydroException(
                    "the parent of \"" + spec.model() + "\" changed while the build was running; build again");
        }
        return found.model();
    }

    private PublishedModel find(FineTune fineTune) {
        Path jar = fineTune.artifact() != null
                ? context.artifact(fineTune.artifact())
                : project.resolve(Path.of(Objects.requireNonNull(fineTune.file())));
        context.track(List.of(jar));
        return PublishedModel.in(jar, fineTune.model());
    }
}
