package org.hydrobuild.dsl.compiler.expand;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Basins;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Overlay;
import org.hydrobuild.dsl.syntax.Scalars;
import org.hydrobuild.dsl.syntax.Shape;
import org.hydrobuild.dsl.syntax.Unbinder;

/** Replaces the name of a published data set's layout by the sources that it stands for. */
public final class BasinLayouts {
    private BasinLayouts() {}

    /** What the definition says of these sources overrides the layout. An unsound layout is left for the checks. */
    public static Node.Mapping expand(Node.Mapping model) {
        if (!(model.get("watershed") instanceof Node.Mapping watershed
                && watershed.get("basins") instanceof Node.Mapping basins
                && basins.get("layout") instanceof Node.Text name
                && basins.get("folder") instanceof Node.Text folder)) {
            return model;
        }
        Basins.Layout layout = Stream.of(Basins.Layout.values())
                .filter(known -> Scalars.write(known).equals(name.text()))
                .findFirst()
                .orElse(null);
        if (layout == null) {
            return model;
        }
        String root = folder.text().replaceFirst("[/\\\\]+$", "") + "/";
        Node.Mapping rest = basins.without("layout", "folder");
        Map<String, Object> given;
        if (layout == Basins.Layout.CAMELS_US) {
            Node forcing = basins.get("forcing");
            given = camels(root, forcing instanceof Node.Text text ? text.text() : "daymet");
            rest = forcing instanceof Node.Text ? rest.without("forcing") : rest;
        } else {
            given = caravan(root, layout == Basins.Layout.CARAVAN ? "csv/*/{basin}.csv" : "netcdf/*/{basin}.nc");
        }
        Node own = watershed.with("basins", rest);
        Node merged = Overlay.merge(Shape.of(Watershed.class), Unbinder.tree(given, name.place()), own);
        return model.with("watershed", merged);
    }

    private static Map<String, Object> camels(String root, String forcing) {
        Map<String, Object> sources = new LinkedHashMap<>();
        sources.put("forcing", camelsFile(root + "basin_mean_forcing/" + forcing + "/*/{basin}_lump_*_leap.txt"));
        sources.put("streamflow", camelsFile(root + "usgs_streamflow/*/{basin}_streamflow_qc.txt"));
        sources.put("attributes", Map.of("file", root + "camels_attributes_v2.0/camels_*.txt"));
        return Map.of("sources", sources, "basins", Map.of("attributesFrom", "attributes"));
    }

    private static Map<String, Object> camelsFile(String pattern) {
        return Map.of("file", pattern, "format", Source.Format.CAMELS);
    }

    private static Map<String, Object> caravan(String root, String series) {
        Map<String, Object> sources = new LinkedHashMap<>();
        sources.put("timeseries", Map.of("file", root + "timeseries/" + series));
        sources.put("attributes", Map.of("file", root + "attributes/*/attributes_*.csv"));
        Map<String, String> basins =
                Map.of("attributesFrom", "attributes", "idColumn", "gauge_id", "area", "area", "latitude", "gauge_lat");
        return Map.of("sources", sources, "basins", basins);
    }
}
