package org.hydrobuild.evaluation.report.page;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * One HTML file that needs no other. All text passes through the templates' escaping, the charts' data included; only
 * rendered blocks and Hydro's own scripts and styles are inserted as they are.
 */
public final class Page {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

    private final Mustache.Compiler compiler = Mustache.compiler().emptyStringIsFalse(true);
    private final Map<String, Template> templates = new HashMap<>();

    /** Templates write {@code {{#render}}{{/render}}} where the block in hand belongs. */
    private final Map<String, Mustache.Lambda> lambdas =
            Map.of("render", (fragment, out) -> render((Block) fragment.context(), out));

    /** A headed part of a page. One with no blocks does not apply to the model, and is left out. */
    public record Section(String id, String title, List<Block> blocks) {}

    /**
     * Renders a page.
     *
     * @param top what the first screen shows
     */
    public String html(String title, Block top, List<Section> sections) {
        List<Section> filled =
                sections.stream().filter(section -> !section.blocks().isEmpty()).toList();
        List<String> styles = Stream.of(
                        UPLOT + "dist/uPlot.min.css", "page.css", "charts.css", "sorting.css", "media.css")
                .map(Page::resource)
                .toList();
        List<String> scripts = new ArrayList<>();
        scripts.add("/* uPlot\n" + resource(UPLOT + "LICENSE") + "*/\n" + resource(UPLOT + "dist/uPlot.iife.min.js"));
        Stream.of("sorting.js", "axes.js", "hydrograph.js", "map.js", "charts.js")
                .forEach(name -> scripts.add(resource(name)));
        Map<String, Object> page =
                Map.of("title", title, "top", top, "sections", filled, "styles", styles, "scripts", scripts);
        StringWriter html = new StringWriter();
        template("page").execute(page, lambdas, html);
        return html.toString();
    }

    /** Renders blocks for a later page. */
    public String fragment(List<Block> blocks) {
        StringWriter html = new StringWriter();
        blocks.forEach(block -> render(block, html));
        return html.toString();
    }

    private void render(Block block, Writer out) {
        template(block.getClass().getSimpleName().toLowerCase(Locale.ROOT)).execute(block, lambdas, out);
    }

    private Template template(String name) {
        return templates.computeIfAbsent(name, key -> compiler.compile(resource(key + ".mustache")));
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
