package org.hydrobuild.cli.draft;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydrobuild.cli.draft.InitRequest.Setting;
import org.hydrobuild.cli.draft.Interview.Question;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Leads;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Periods;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Watershed;
import org.hydrobuild.series.Basin;
import org.hydrobuild.series.Series;
import org.hydrobuild.sources.OfferedSeries;
import org.hydrobuild.sources.SourceSurvey;
import org.hydrobuild.sources.WatershedData;
import org.hydrobuild.sources.WatershedReader;
import org.hydrobuild.sources.fetch.Locations;
import org.jspecify.annotations.Nullable;

/** From data files to a draft, which is held against the data as a build would before anything is written. */
public final class Drafter {
    /** Five years of months. Fewer leave too few to learn from and to score. */
    private static final int FEWEST_STEPS = 60;

    private final InitRequest request;
    private final Interview interview;
    private final Consumer<String> warnings;
    private final GivenKeys keys;
    private final Locations locations;
    private final NameGenerator names = new NameGenerator();
    private final Map<String, Map<String, Object>> sources = new LinkedHashMap<>();
    private final Map<String, Map<String, Object>> variables = new LinkedHashMap<>();
    private final Map<String, String> remarks = new LinkedHashMap<>();

    public Drafter(InitRequest request, Interview interview, Consumer<String> warnings) {
        this.request = request;
        this.interview = interview;
        this.warnings = warnings;
        keys = new GivenKeys(request);
        locations = Locations.under(request.root);
    }

    public Draft draft(String model) {
        Selection selection = Selection.among(survey(), interview, one -> keys.has(one.name(), "cumulative"));
        selection.leftOut().keySet().stream()
                .filter(Candidate::isRunningTotal)
                .forEach(counter ->
                        warnings.accept(counter.name() + " seems to be the running total of a counter, and is left out."
                                + " To use its differences, add "
                                + request.argument(Setting.KEYS, counter.name() + ": {cumulative: true}")));
        String target = selection.target().name();
        Span step = step(selection);
        Leads lead = lead(selection, step);
        declare(selection);

        Watershed watershed = keys.bind(step, sources, variables);
        WatershedData data = read(model, watershed);
        if (Gaps.isSparse(basin(data).series(target))) {
            warnings.accept(
                    "most values of " + target + " stand alone, and each is taken for one step of " + step
                            + ". If they are means over a longer time, put them in a file of their own, without the empty rows");
        }
        if (bridgeGaps(watershed, basin(data), lead == null ? selection.inputs() : selection.used())) {
            watershed = keys.bind(step, sources, variables);
            data = read(model, watershed);
        }
        List<String> leftOut = new ArrayList<>();
        selection.leftOut().forEach((series, reason) -> leftOut.add(series + ": " + reason));
        Draft draft = Gaps.fitLookBack(
                new Draft(model, watershed, periods(basin(data), target), target, lead, null, remarks, leftOut),
                basin(data));

        ModelSpec spec = YamlDraft.compile(draft);
        data.checkInputs(spec);
        data.checkPeriods(spec).forEach(warnings);
        data.warnings().forEach(warnings);
        data.impossibleRecords(spec).forEach(warnings);
        if (request.get(Setting.INPUTS).isEmpty()
                && watershed.variablesOf(Kind.PRECIPITATION).isEmpty()) {
            warnings.accept("no precipitation was recognised, so the model cannot see a flood coming. Add a file of"
                    + " rain to " + request.name(Setting.DATA) + ", or name its column in "
                    + request.name(Setting.KINDS));
        }
        if (lead == null && draft.lookBack() != null) {
            warnings.accept(
                    "the look-back is shorter than the default, since the record is short or has gaps; see `inputs`");
        }
        return draft;
    }

    private List<Candidate> survey() {
        for (Path file : request.files) {
            sources.put(
                    names.source(file, request.files.size() == 1),
                    new LinkedHashMap<>(Map.of("file", NewProject.address(file, request.root))));
        }
        List<Candidate> all = new ArrayList<>();
        for (String name : sources.keySet()) {
            Source source = source(name);
            for (OfferedSeries series : advising(() -> SourceSurvey.of(locations, name, source))) {
                Kind kind = Candidate.guess(series);
                all.add(new Candidate(names.variable(series, kind), name, series, kind));
            }
            // A fault in the times spoils every series, and is the thing to report.
            List<Candidate> own =
                    all.stream().filter(one -> one.source().equals(name)).toList();
            if (own.stream().noneMatch(one -> one.series().varies() && one.isMeasurement())) {
                own.forEach(one -> advising(one.series()::step));
                throw new HydroException(source.file() + ": no column holds numbers that vary.\n  Check that it is"
                        + " the right file, and that the export covers some time.");
            }
        }
        // From here on these settings name each series as the questions do.
        for (Setting setting : List.of(Setting.KINDS, Setting.UNITS)) {
            request.renameIn(setting, name -> Selection.find(name, all).name());
        }
        Map<String, String> kinds = request.pairs(Setting.KINDS);
        kinds.values().removeIf("KIND"::equals);
        return request.get(
                        Setting.KINDS,
                        unused -> all.stream()
                                .map(one -> kinds.containsKey(one.name())
                                        ? one.as(Declarations.kind(kinds.get(one.name())))
                                        : one)
                                .toList())
                .orElse(all);
    }

    /** A source with the user's keys. Rows with no times follow at a step that only the user knows. */
    private Source source(String name) {
        Source source = keys.source(name, Objects.requireNonNull(sources.get(name)));
        if (source.start() == null || source.step() != null) {
            return source;
        }
        Optional<Span> step = interview.ask(
                new Question(Setting.STEP, null, "STEP", "How far apart are the rows? As in 1h, 1d or 1mo"),
                Drafter::positive);
        interview.requireAnswers();
        Objects.requireNonNull(sources.get(name)).put("step", step.orElseThrow());
        return source(name);
    }

    private static Span positive(String text) {
        Span span = Span.parse(text);
        if (span.amount() <= 0) {
            throw new HydroException(span + " is no time; give one above zero, as in 1d");
        }
        return span;
    }

    /** The coarsest of the series' own steps, but an hour at least: a year of finer steps is slow to learn from. */
    private Span step(Selection selection) {
        Span own = Stream.concat(
                        Stream.of(Span.hours(1)), selection.used().stream().map(one -> advising(one.series()::step)))
                .max(Comparator.comparingDouble(Span::meanMinutes))
                .orElseThrow();
        return request.get(Setting.STEP, Drafter::positive).orElse(own);
    }

    private @Nullable Leads lead(Selection selection, Span step) {
        Optional<Leads> given = request.get(Setting.LEAD, text -> {
            Leads leads = Leads.parse(text);
            if (leads.first().inSteps(step) < 1
                    || leads.last().inSteps(step) < leads.first().inSteps(step)) {
                throw new HydroException(
                        "leads must rise from at least one step, as in " + step + ".." + step.times(3));
            }
            return leads;
        });
        return given.orElse(selection.inputs().isEmpty() ? Leads.of(step) : null);
    }

    private void declare(Selection selection) {
        Declarations declarations = new Declarations(request, interview);
        for (Candidate series : selection.used()) {
            declarations.of(series).ifPresent(declared -> {
                variables.put(series.name(), declared.keys());
                remarks.put(series.name(), declared.remark());
            });
        }
        interview.requireAnswers();
        keys.requireAmong(Stream.concat(sources.keySet().stream(), variables.keySet().stream())
                .toList());
        sources.keySet()
                .removeIf(name ->
                        selection.used().stream().noneMatch(one -> one.source().equals(name)));
    }

    /** Whether any input has short gaps, which its keys now fill. */
    private boolean bridgeGaps(Watershed watershed, Basin basin, List<Candidate> inputs) {
        Span step = basin.axis().step();
        int longest = Gaps.bridgeable(step);
        boolean any = false;
        for (Candidate input : inputs) {
            Series series = basin.series(input.name());
            IntSummaryStatistics lengths = Gaps.upTo(longest, series);
            long gaps = lengths.getCount();
            if (gaps > 0 && watershed.variable(input.name()).fill() == null) {
                if (input.isDepth() && Gaps.areMany(lengths.getSum(), series)) {
                    throw tooManyGaps(input, lengths.getSum(), step.times(longest));
                }
                Objects.requireNonNull(variables.get(input.name())).put("fill", Map.of("linear", step.times(longest)));
                remarks.merge(
                        input.name(),
                        "; " + gaps + (gaps == 1 ? " gap" : " gaps") + " of up to " + step.times(longest)
                                + " interpolated",
                        String::concat);
                any = true;
            }
        }
        return any;
    }

    /** A line between two wet steps would rain on the dry ones, and one between totals would count each again. */
    private HydroException tooManyGaps(Candidate input, long steps, Span longest) {
        String name = input.name();
        return new HydroException(
                "Nothing was written, because " + name + " lacks " + steps + " steps in gaps of up to " + longest
                        + ", and interpolating so many could make up water."
                        + "\n  If no value means none, add "
                        + request.argument(Setting.KEYS, name + ": {fill: {zero: true}}")
                        + "\n  If the values were lost, add "
                        + request.argument(Setting.KEYS, name + ": {fill: {linear: " + longest + "}}")
                        + "\n  If each value is the total of several steps, put them in a file of their own, without the empty rows.");
    }

    private Periods periods(Basin basin, String target) {
        BitSet complete = Gaps.complete(basin, target);
        if (complete.cardinality() < FEWEST_STEPS) {
            throw new HydroException("only " + complete.cardinality() + " steps of "
                    + basin.axis().step()
                    + " have a value of " + String.join(" and ", variables.keySet()) + ", and a model needs "
                    + FEWEST_STEPS + " at the very least.\n  Export a longer record, with all series over the same"
                    + " years, or name fewer series in " + request.name(Setting.INPUTS) + ".");
        }
        Periods periods = PeriodSplit.of(basin.axis(), complete);
        if (periods.test().start().plusDays(350).isAfter(periods.test().end())) {
            warnings.accept("the test period is under a year, so its scores do not speak for every season");
        }
        return periods;
    }

    private WatershedData read(String model, Watershed watershed) {
        return advising(() -> new WatershedReader(locations).read(model, watershed));
    }

    private static Basin basin(WatershedData data) {
        return data.dataset().basins().get(0);
    }

    /** The readers' cures name keys of a definition, and there is none yet. */
    private <T> T advising(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (HydroException e) {
            Matcher key = Pattern.compile("`(\\w+)` on (?:source|variable) \"(\\w+)\"")
                    .matcher(String.valueOf(e.getMessage()));
            if (!key.find()) {
                throw e;
            }
            throw new HydroException(
                    e.getMessage()
                            + "\nNothing was written. Until there is a definition, give such keys in YAML, as in "
                            + request.argument(Setting.KEYS, key.group(2) + ": {" + example(key.group(1)) + "}")
                            + (String.valueOf(e.getMessage()).contains("set `start`")
                                    ? " or " + request.argument(Setting.KEYS, key.group(2) + ": {start: DATE}")
                                    : ""),
                    e);
        }
    }

    private static String example(String key) {
        return key
                + switch (key) {
                    case "missing", "header", "time", "exclude" -> ": [VALUE]";
                    case "where" -> ": {LABEL: VALUE}";
                    default -> ": VALUE";
                };
    }
}
