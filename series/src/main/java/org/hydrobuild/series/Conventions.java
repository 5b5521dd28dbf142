package org.hydrobuild.series;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Span;
import org.jspecify.annotations.Nullable;

/**
 * What the training files settled that the definition leaves open. An artifact keeps it, so that new files can be read
 * to the same effect.
 *
 * @param columns how each variable that has a source was found there; with many basins, in the first one's files
 * @param basins by id, held-out ones included
 * @param edition that of the readers which settled it; null for the first, which overlooked much that files state
 */
public record Conventions(
        Map<String, Column> columns,
        Map<String, Place> basins,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer edition) {
    /** That of today's readers. */
    public static final int EDITION = 2;

    /** Those of a model whose series came from no file. */
    public static final Conventions NONE = new Conventions(Map.of(), Map.of());

    /**
     * One series in a file.
     *
     * @param name as the file itself gives it, if it does, whatever the source's {@code header} says
     * @param unit as the file states it, if it does
     * @param step the time that one row covers
     */
    public record Column(
            Source.Format format,
            @Nullable String name,
            @Nullable String unit,
            Span step,
            Source.Stamp stamp) {}

    /**
     * One basin.
     *
     * @param zone the offset of its clock; null if neither the definition nor a file states a zone
     * @param start the first time of its axis, which tells where steps begin
     * @param area in square kilometres
     * @param outlines by source, those over which grids were averaged, as well-known text
     */
    public record Place(
            @Nullable ZoneOffset zone,
            LocalDateTime start,
            @Nullable Double area,
            @Nullable Double latitude,
            Map<String, Double> attributes,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Map<String, String> outlines) {
        /** One that reads no grid over an outline. */
        public Place(
                @Nullable ZoneOffset zone,
                LocalDateTime start,
                @Nullable Double area,
                @Nullable Double latitude,
                Map<String, Double> attributes) {
            this(zone, start, area, latitude, attributes, null);
        }

        public Place {
            outlines = outlines == null || outlines.isEmpty()
                    ? null
                    : Collections.unmodifiableMap(new TreeMap<>(outlines));
            attributes = Collections.unmodifiableMap(new TreeMap<>(attributes));
        }
    }

    public Conventions {
        columns = Collections.unmodifiableMap(new TreeMap<>(columns));
        basins = Collections.unmodifiableMap(new TreeMap<>(basins));
    }

    /** As the first readers settled them. */
    public Conventions(Map<String, Column> columns, Map<String, Place> basins) {
        this(columns, basins, null);
    }

    /** The clock that all basins share, if they share one. */
    public @Nullable ZoneOffset zone() {
        List<@Nullable ZoneOffset> zones =
                basins.values().stream().map(Place::zone).distinct().toList();
        return zones.size() == 1 ? zones.get(0) : null;
    }

    /** These without the attributes that a model does not read. */
    public Conventions keeping(List<String> attributes) {
        Map<String, Place> fewer = new TreeMap<>(basins);
        fewer.replaceAll((id, place) -> {
            Map<String, Double> kept = new TreeMap<>(place.attributes());
            kept.keySet().retainAll(attributes);
            return new Place(place.zone(), place.start(), place.area(), place.latitude(), kept, place.outlines());
        });
        return new Conventions(columns, fewer, edition);
    }
}
