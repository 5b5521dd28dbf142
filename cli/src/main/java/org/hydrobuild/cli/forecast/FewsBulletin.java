package org.hydrobuild.cli.forecast;

import java.io.IOException;
import java.io.Writer;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.hydrobuild.cli.forecast.Bulletin.Value;
import org.hydrobuild.dsl.Kind;
import org.hydrobuild.dsl.Source;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.Variable;
import org.hydrobuild.runtime.Estimate;
import org.hydrobuild.series.Conventions;
import org.hydrobuild.text.Decimals;

/** Time series in the Published Interface XML of Delft-FEWS: one for each variable, and one for each quantile. */
record FewsBulletin(Bulletin bulletin, XMLStreamWriter xml) {
    private static final String NAMESPACE = "http://www.wldelft.nl/fews/PI";
    private static final String RELIABLE = "0";
    private static final String DOUBTFUL = "3";
    private static final String MISSING = "9";

    static void write(Bulletin bulletin, Writer out) throws IOException {
        try {
            new FewsBulletin(bulletin, XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out)).document();
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
        out.write('\n');
    }

    private void document() throws XMLStreamException {
        ZoneOffset zone = bulletin.clock().offset("PI-XML");
        xml.writeStartDocument("UTF-8", "1.0");
        start(0, "TimeSeries");
        xml.writeDefaultNamespace(NAMESPACE);
        xml.writeAttribute("version", "1.5");
        text(1, "timeZone", Double.toString(zone.getTotalSeconds() / 3600.0));
        for (List<Value> events : events()) {
            String variable = events.get(0).hydrograph().variable();
            series(variable, events, Estimate::value);
            for (int i = 0; i < bulletin.levels().size(); i++) {
                int level = i;
                String parameter =
                        variable + "." + Bulletin.quantile(bulletin.levels().get(level));
                series(parameter, events, estimate -> estimate.quantiles().get(level));
            }
        }
        end(0);
        xml.flush();
    }

    /** A forecast runs along its leads. A series runs along its issue times, gaps included, and each lead has one. */
    private Collection<List<Value>> events() {
        Map<Object, List<Value>> events = bulletin.values()
                .collect(Collectors.groupingBy(
                        value -> bulletin.series()
                                ? value.hydrograph()
                                : value.hydrograph().variable(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        if (bulletin.series()) {
            events.replaceAll((key, values) -> IntStream.rangeClosed(
                            values.get(0).issue(), values.get(values.size() - 1).issue())
                    .mapToObj(issue -> new Value(values.get(0).hydrograph(), issue))
                    .toList());
        }
        return events.values();
    }

    /** Totals and means are stamped at the end of their step. Single readings keep the time that they had. */
    private String type(String name) {
        Variable variable = bulletin.model().spec().watershed().variable(name);
        boolean water = variable.kind() == Kind.PRECIPITATION || variable.kind() == Kind.EVAPORATION;
        if ((water && variable.unit() instanceof Unit.Length) || variable.aggregate() == Variable.Aggregate.SUM) {
            return "accumulative";
        }
        return water || isAveraged(name) ? "mean" : "instantaneous";
    }

    /** A derived variable has no rows of its own, and goes by those of its gauges. */
    private boolean isAveraged(String name) {
        Conventions.Column column = bulletin.model().conventions().columns().get(name);
        if (column == null) {
            return bulletin.model().spec().watershed().variable(name).dependencies().stream()
                    .anyMatch(this::isAveraged);
        }
        return column.stamp() == Source.Stamp.END
                || column.step().meanMinutes() < bulletin.issues().step().meanMinutes();
    }

    private void series(String parameter, List<Value> events, ToDoubleFunction<Estimate> number)
            throws XMLStreamException {
        Value first = events.get(0);
        String type = type(first.hydrograph().variable());
        int shift = type.equals("instantaneous") ? 0 : 1;
        Function<Value, LocalDateTime> stamp =
                value -> value.hydrograph().axis().time(value.issue() + shift);
        start(1, "series");
        start(2, "header");
        text(3, "type", type);
        text(3, "locationId", bulletin.basin());
        text(3, "parameterId", parameter);
        if (bulletin.series()) {
            text(3, "qualifierId", first.hydrograph().lead().toString());
        }
        Span step = bulletin.issues().step();
        empty(3, "timeStep");
        xml.writeAttribute("unit", step.followsCalendar() ? "nonequidistant" : "second");
        if (!step.followsCalendar()) {
            xml.writeAttribute("multiplier", Long.toString(Math.round(step.meanMinutes() * 60)));
        }
        dated(3, "startDate", stamp.apply(first));
        dated(3, "endDate", stamp.apply(events.get(events.size() - 1)));
        if (!bulletin.series()) {
            dated(3, "forecastDate", bulletin.issues().time(first.issue() + shift));
        }
        text(3, "missVal", "NaN");
        text(3, "units", first.hydrograph().unit().toString());
        text(3, "sourceSystem", "Hydro model " + bulletin.model().spec().model());
        end(2);
        for (Value event : events) {
            dated(2, "event", stamp.apply(event));
            value(event, number.applyAsDouble(event.estimate()));
        }
        end(1);
    }

    private void value(Value event, double number) throws XMLStreamException {
        boolean doubtful = event.inputsOutOfRange() || event.outOfRange();
        xml.writeAttribute("value", Double.isNaN(number) ? "NaN" : Decimals.exact(number));
        xml.writeAttribute("flag", Double.isNaN(number) ? MISSING : doubtful ? DOUBTFUL : RELIABLE);
        if (doubtful) {
            String what = !event.outOfRange() ? "inputs" : event.inputsOutOfRange() ? "inputs and value" : "value";
            xml.writeAttribute("comment", what + " outside the training range");
        }
    }

    private void dated(int depth, String name, LocalDateTime time) throws XMLStreamException {
        empty(depth, name);
        xml.writeAttribute("date", time.format(DateTimeFormatter.ISO_LOCAL_DATE));
        xml.writeAttribute("time", time.format(DateTimeFormatter.ISO_LOCAL_TIME));
    }

    private void text(int depth, String name, String text) throws XMLStreamException {
        start(depth, name);
        // XML cannot hold control characters, even escaped.
        xml.writeCharacters(text.replaceAll("[\\p{Cc}\\uFFFE\\uFFFF]", " "));
        xml.writeEndElement();
    }

    private void start(int depth, String name) throws XMLStreamException {
        indent(depth);
        xml.writeStartElement(name);
    }

    private void empty(int depth, String name) throws XMLStreamException {
        indent(depth);
        xml.writeEmptyElement(name);
    }

    private void end(int depth) throws XMLStreamException {
        indent(depth);
        xml.writeEndElement();
    }

    private void indent(int depth) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
    }
}
