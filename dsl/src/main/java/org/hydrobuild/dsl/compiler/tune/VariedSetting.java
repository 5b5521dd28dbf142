package org.hydrobuild.dsl.compiler.tune;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.Tune;
import org.hydrobuild.dsl.compiler.bind.Bound;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Place;
import org.hydrobuild.dsl.syntax.Scalars;
import org.hydrobuild.dsl.syntax.YamlReader;

/** One setting of a search, and the values that it may take. */
record VariedSetting(SettingPath path, Tune.Choices choices, List<Node> values, Place place) {
    private static final MathContext DIGITS = new MathContext(3);

    /** Nothing, if the choices hold a mistake, which is then reported. */
    static Optional<VariedSetting> of(String setting, Bound bound, boolean random) {
        Tune.Choices choices = bound.as(Tune.Choices.class).orElseThrow();
        try {
            check(choices, random);
            List<Node> values = bound.key("values").items().stream()
                    .map(item -> YamlReader.asIfAt(item.place(), "[" + item.value() + "]"))
                    .map(list -> list.items().get(0))
                    .toList();
            return Optional.of(new VariedSetting(SettingPath.parse(setting), choices, values, bound.place()));
        } catch (HydroException e) {
            bound.mistake(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private static void check(Tune.Choices choices, boolean random) {
        Double from = choices.from();
        Double to = choices.to();
        boolean listed = !choices.values().isEmpty();
        if (listed && from == null && to == null && !choices.log() && !choices.whole()) {
            return;
        }
        if (listed || from == null || to == null || !choices.lengths().isEmpty()) {
            throw new HydroException("give either a list of values, or a range with `from` and `to`");
        } else if (!random) {
            throw new HydroException("a grid cannot cover a range; list the values, or set tune.random");
        } else if (from >= to || (choices.log() && from <= 0)) {
            throw new HydroException("`from` must be below `to`, and with `log` above zero");
        } else if (choices.whole() && (from != Math.rint(from) || to != Math.rint(to))) {
            throw new HydroException("with `whole`, `from` and `to` must be whole numbers");
        }
    }

    /** How many points of a grid it has. */
    double size() {
        return choices.lengths().isEmpty()
                ? values.size()
                : choices.lengths().stream()
                        .mapToDouble(length -> Math.pow(values.size(), length))
                        .sum();
    }

    /** A point of the grid. Shorter lists come first, and the last item changes fastest. */
    Node at(int index) {
        int rest = index;
        for (int length : choices.lengths()) {
            int lists = (int) Math.pow(values.size(), length);
            if (rest < lists) {
                List<Node> items = new ArrayList<>();
                for (int item = 0; item < length; item++, rest /= values.size()) {
                    items.add(0, values.get(rest % values.size()));
                }
                return new Node.Sequence(items, place);
            }
            rest -= lists;
        }
        return values.get(index);
    }

    /** {@link Random} and {@link StrictMath} are specified to the bit, so every JDK draws the same. */
    Node draw(Random random) {
        Double from = choices.from();
        Double to = choices.to();
        if (from == null || to == null) {
            if (choices.lengths().isEmpty()) {
                return pick(values, random);
            }
            Stream<Node> items = Stream.generate(() -> pick(values, random)).limit(pick(choices.lengths(), random));
            return new Node.Sequence(items.toList(), place);
        }
        double end = choices.whole() ? to + 1 : to;
        double share = random.nextDouble();
        double drawn = choices.log() ? from * StrictMath.pow(end / from, share) : from + share * (end - from);
        double rounded = choices.whole()
                ? Math.floor(drawn)
                : new BigDecimal(drawn).round(DIGITS).doubleValue();
        return new Node.Text(Scalars.write(Math.max(from, Math.min(to, rounded))), place);
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }
}
