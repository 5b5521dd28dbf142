package org.hydrobuild.dsl.builder;

import org.hydrobuild.dsl.Basins;

/** Sets the keys of {@link Basins}. */
public interface BasinsBuilder extends Builder<Basins, BasinsBuilder> {
    BasinsBuilder layout(Basins.Layout layout);

    BasinsBuilder folder(String folder);

    BasinsBuilder forcing(String forcing);

    BasinsBuilder ids(String... ids);

    BasinsBuilder idsFrom(String source);

    BasinsBuilder exclude(String... ids);

    BasinsBuilder heldOut(String... ids);

    BasinsBuilder heldOutFrom(String source);

    BasinsBuilder attributesFrom(String... sources);

    BasinsBuilder idColumn(String idColumn);

    BasinsBuilder area(String attribute);

    BasinsBuilder latitude(String attribute);
}
