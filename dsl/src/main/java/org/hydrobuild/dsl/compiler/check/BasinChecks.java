package org.hydrobuild.dsl.compiler.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Basins;
import org.hydrobuild.dsl.Gate;
import org.hydrobuild.dsl.Scheme;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.compiler.bind.Bound;

/** Checks the basins of a watershed, the places where {@code {basin}} stands, and the gates that choose basins. */
record BasinChecks(Bound watershed, Bound basins) {

    static void check(Bound model) {
        BasinChecks checks = new BasinChecks(model.key("watershed"), model.key("watershed", "basins"));
        checks.placeholders();
        if (checks.basins.given()) {
            checks.layout();
            checks.lists();
            checks.sharedKeys();
            checks.targets(model);
        }
        model.key("gates").items().forEach(checks::gate);
        checks.attributes(model);
    }

    /** Whether every basin will have an {@code area} or a {@code latitude}. */
    static boolean knows(Bound watershed, String key) {
        Stream<Bound> formats = watershed.key("sources").parts().map(source -> source.key("format"));
        return watershed.has(key)
                || watershed.has("basins", key)
                || formats.anyMatch(format -> format.value() == Source.Format.CAMELS);
    }

    private static boolean holdsId(Bound value) {
        return value.is(String.class, text -> text.contains(Basins.ID));
    }

    private static Stream<Bound> placesOfId(Bound part) {
        return Stream.concat(
                        Stream.of("file", "path", "column", "outline").map(part::key),
                        part.key("where").parts())
                .filter(BasinChecks::holdsId);
    }

    private static boolean variesByBasin(Bound part) {
        return placesOfId(part).findAny().isPresent();
    }

    private void placeholders() {
        List<Bound> places = Stream.of("sources", "variables")
                .flatMap(key -> watershed.key(key).parts())
                .flatMap(BasinChecks::placesOfId)
                .toList();
        for (Bound place : places) {
            if (!basins.given()) {
                place.mistake(
                        "{basin} stands for each of many basins; add `basins` to the watershed, as in basins: {}");
            } else if (String.valueOf(place.value()).matches("(?s).*(\\*\\{basin}|\\{basin}\\*).*")) {
                place.mistake("beside *, one id cannot be told from a longer one; put between them what separates"
                        + " them in the files' names, as in {basin}_*.csv");
            }
        }
        watershed
                .key("sources")
                .parts()
                .flatMap(source -> Stream.of(source.key("url"), source.key("artifact"), source.key("sheet")))
                .filter(BasinChecks::holdsId)
                .forEach(place -> place.mistake("{basin} cannot stand here; use it in file, path, where or column"));
    }

    /** A sound layout has been expanded, so whatever is left of one is a mistake. */
    private void layout() {
        if (basins.has("layout") && !basins.has("folder")) {
            basins.key("layout").mistake("a layout needs the data set's folder; add `folder`");
        } else if (basins.has("folder") && !basins.has("layout")) {
            basins.key("folder").mistake("folder holds a published data set; add `layout`, or remove it");
        } else if (basins.has("forcing") && !basins.has("layout")) {
            basins.key("forcing").mistake("only the layout camelsUs has a choice of forcing; remove it");
        }
    }

    private void lists() {
        Set<String> sources = watershed.key("sources").names();
        List<Bound> named = new ArrayList<>(basins.key("attributesFrom").items());
        named.addAll(List.of(basins.key("idsFrom"), basins.key("heldOutFrom")));
        for (Bound name : named) {
            if (name.value() instanceof String source && !sources.contains(source)) {
                name.mistake("no source \"" + source + "\"; declare the file under `sources`, and give its name here");
            } else if (name.value() instanceof String source && variesByBasin(watershed.key("sources", source))) {
                name.mistake("source \"" + source + "\" has {basin} in it; name one that covers all basins");
            }
        }
        if (basins.key("ids").isSet() && basins.has("idsFrom")) {
            basins.key("idsFrom").mistake("there are both ids and idsFrom; keep one");
        }
        for (String list : List.of("ids", "exclude", "heldOut")) {
            Set<String> seen = new HashSet<>();
            for (Bound item : basins.key(list).items()) {
                if (item.value() instanceof String id && (id.isBlank() || !seen.add(id))) {
                    item.mistake("\"" + id + "\" is " + (id.isBlank() ? "no id" : "listed twice") + "; remove it");
                }
            }
        }
        for (String key : List.of("area", "latitude", "idColumn")) {
            if (basins.has(key) && !basins.key("attributesFrom").isSet()) {
                basins.key(key).mistake(key + " names a column of the tables of attributes; add attributesFrom");
            }
        }
    }

    private boolean isOne() {
        return basins.key("ids").items().size() == 1 && !holdsOut();
    }

    private boolean holdsOut() {
        return basins.key("heldOut").isSet() || basins.has("heldOutFrom");
    }

    /** One area or name for all basins would give wrong numbers without a sign. */
    private void sharedKeys() {
        if (watershed.has("name")) {
            watershed.key("name").mistake("basins are called by their ids; remove name");
        }
        for (String key : List.of("area", "latitude", "attributes")) {
            if (watershed.key(key).isSet() && !isOne()) {
                watershed
                        .key(key)
                        .mistake("this would hold for every basin; put it in a table under basins.attributesFrom"
                                + (key.equals("attributes") ? "" : ", and name its column in basins." + key));
            }
        }
    }

    private void targets(Bound model) {
        for (Bound name : model.key("target", "variables").items()) {
            Bound variable = watershed.key("variables", String.valueOf(name.value()));
            Bound source = watershed.key(
                    "sources", String.valueOf(variable.key("source").value()));
            if (!isOne() && source.value() != null && !variesByBasin(variable) && !variesByBasin(source)) {
                name.mistake("\"" + name.value() + "\" would be the same record in every basin; put {basin} in its"
                        + " source's file, or in its where or column");
            }
        }
    }

    private void gate(Bound gate) {
        if (gate.key("basins").value() == Gate.Group.HELD_OUT && !holdsOut()) {
            gate.key("basins").mistake("no basin is held out; list some under watershed.basins.heldOut");
        }
        if (gate.has("basin") && !basins.given()) {
            gate.key("basin").mistake("the watershed is a single basin; remove `basin`");
        } else if (gate.has("basin") && gate.has("basins")) {
            gate.key("basin").mistake("a gate has either basin or basins; keep one");
        }
    }

    /** Without tables, all attributes stand in the definition, so one that is missing can be named here. */
    private void attributes(Bound model) {
        if (basins.key("attributesFrom").isSet() || watershed.key("attributes").value() == null) {
            return;
        }
        Set<String> given = watershed.key("attributes").names();
        for (Bound scheme : model.key("inputs").items()) {
            List<String> missing = scheme.as(Scheme.Attributes.class).stream()
                    .flatMap(attributes -> attributes.names().stream())
                    .filter(name -> !given.contains(name))
                    .toList();
            // Data handed to the trainer from code carries attributes of its own, so none at all is no mistake.
            if (!missing.isEmpty() && (!given.isEmpty() || model.has("fineTune") || basins.given())) {
                scheme.mistake(
                        "the watershed has no value for the attributes " + String.join(", ", missing)
                                + "; give them under watershed.attributes, or in a table under watershed.basins.attributesFrom");
            }
        }
    }
}
