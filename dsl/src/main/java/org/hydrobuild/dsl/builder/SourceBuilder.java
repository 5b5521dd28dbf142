package org.hydrobuild.dsl.builder;

import java.time.LocalDateTime;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Span;

/** Sets the keys of {@link Source}. */
public interface SourceBuilder extends Builder<Source, SourceBuilder> {
    SourceBuilder file(String file);

    SourceBuilder url(String url);

    SourceBuilder sha256(String sha256);

    SourceBuilder artifact(String artifact);

    SourceBuilder path(String path);

    SourceBuilder format(Source.Format format);

    SourceBuilder sheet(String sheet);

    SourceBuilder encoding(String encoding);

    SourceBuilder delimiter(String delimiter);

    SourceBuilder decimal(Source.Decimal decimal);

    SourceBuilder skip(int skip);

    SourceBuilder header(String... header);

    SourceBuilder start(LocalDateTime start);

    SourceBuilder time(String... time);

    SourceBuilder dateFormat(String dateFormat);

    SourceBuilder zone(String zone);

    SourceBuilder stamp(Source.Stamp stamp);

    SourceBuilder step(Span step);

    SourceBuilder missing(String... missing);

    /** Adds a label that rows must have, or changes the one of this name. */
    SourceBuilder where(String name, String value);

    SourceBuilder outline(String outline);

    SourceBuilder point(Source.Point point);
}
