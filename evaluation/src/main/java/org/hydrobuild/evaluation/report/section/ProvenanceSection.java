package org.hydrobuild.evaluation.report.section;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hydrobuild.dsl.yaml.SpecYaml;
import org.hydrobuild.evaluation.report.page.Block;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.runtime.Provenance;

/** All that it takes to build the model again. */
public final class ProvenanceSection {
    private ProvenanceSection() {}

    public static List<Block> of(HydroModel model) {
        Provenance provenance = model.provenance();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Hydro", provenance.hydroVersion());
        facts.put("Engine", provenance.engine());
        facts.put("Seed", Long.toString(provenance.seed()));
        Provenance.Parent parent = provenance.parent();
        if (parent != null) {
            facts.put(
                    "Fine-tuned from", parent.model() + (parent.artifact() == null ? "" : " in " + parent.artifact()));
            facts.put("SHA-256 of the parent", parent.sha256());
        }
        model.spec()
                .periods()
                .bySplit()
                .forEach((split, period) -> facts.put("Period: " + split, Overview.dates(period)));
        provenance.dataChecksums().forEach((source, checksum) -> facts.put("SHA-256 of " + source, checksum));
        return List.of(
                new Block.Facts(facts),
                Block.Fold.closed("The spec, with every default", new Block.Listing(SpecYaml.write(model.spec()))));
    }
}
