package org.hydrobuild.sources.basin;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.hydrobuild.sources.fetch.SourceFile;
import org.hydrobuild.sources.text.Quote;

/** Lists of basins' ids, in files and in messages. */
public final class BasinIds {
    private BasinIds() {}

    /** One id to a line; {@code #} starts a comment. */
    static Set<String> read(SourceFile file) {
        Set<String> ids = new TreeSet<>();
        List<String> lines = file.text().lines().toList();
        for (int line = 0; line < lines.size(); line++) {
            String id = lines.get(line).replaceFirst("(^|\\s)#.*", "").strip();
            if (!id.isEmpty() && !ids.add(id)) {
                throw file.error(line + 1, Quote.of(id) + " is listed twice", "Remove one");
            }
        }
        if (ids.isEmpty()) {
            throw file.error("the list of basins is empty", "Write one id to a line");
        }
        return ids;
    }

    public static String named(Collection<String> ids) {
        return (ids.size() == 1 ? "basin " : ids.size() + " basins: ") + Quote.list(ids);
    }

    /** A hint where an id that was not found differs from one on offer only as a spreadsheet would make it. */
    public static String lostZeros(Collection<String> wanted, Collection<String> offered) {
        Map<String, String> bare = new HashMap<>();
        offered.forEach(id -> bare.put(id.replaceFirst("^0+", ""), id));
        for (String id : wanted) {
            String near = bare.get(id.replaceFirst("^0+", ""));
            if (near != null && !near.equals(id)) {
                return " (there is " + Quote.of(near) + ", but ids are text, and leading zeros count)";
            }
        }
        return "";
    }
}
