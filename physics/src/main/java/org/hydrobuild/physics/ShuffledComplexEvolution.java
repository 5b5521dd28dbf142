package org.hydrobuild.physics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/**
 * SCE-UA (Duan, Sorooshian and Gupta 1992) in the unit cube, with the settings that they recommend (1994): complexes
 * of 2n + 1 points, simplexes of n + 1, and 2n + 1 offspring between shuffles.
 */
final class ShuffledComplexEvolution {
    private static final int COMPLEXES = 5;

    /** The search ends when this many shuffles have gained less than {@link #LEAST_GAIN} in all. */
    private static final int PATIENCE = 12;

    private static final double LEAST_GAIN = 1e-6;

    private final int dimensions;
    private final int complexSize;
    private final ToDoubleFunction<double[]> cost;
    private final int budget;
    private final Random random;
    private int runs;

    /** A place that has been tried. */
    record Point(double[] at, double cost) {}

    private static final Comparator<Point> BEST_FIRST = Comparator.comparingDouble(Point::cost);

    /** @param budget the most costs to compute; it must cover the first population */
    ShuffledComplexEvolution(int dimensions, ToDoubleFunction<double[]> cost, int budget, long seed) {
        this.dimensions = dimensions;
        this.cost = cost;
        this.budget = budget;
        complexSize = 2 * dimensions + 1;
        // Random's sequence is fixed by its specification, so a seed means the same on every JDK.
        random = new Random(seed);
    }

    int runs() {
        return runs;
    }

    Point minimise() {
        if (dimensions == 0) {
            return tried(new double[0]);
        }
        Point[] population = new Point[COMPLEXES * complexSize];
        Arrays.setAll(population, unused -> tried(random.doubles(dimensions).toArray()));
        Arrays.sort(population, BEST_FIRST);
        List<Double> best = new ArrayList<>();
        while (canAffordOffspring()
                && (best.size() < PATIENCE || best.get(best.size() - PATIENCE) - population[0].cost > LEAST_GAIN)) {
            best.add(population[0].cost);
            for (int dealt = 0; dealt < COMPLEXES; dealt++) {
                Point[] complex = new Point[complexSize];
                for (int rank = 0; rank < complexSize; rank++) {
                    complex[rank] = population[rank * COMPLEXES + dealt];
                }
                for (int born = 0; born < complexSize && canAffordOffspring(); born++) {
                    evolve(complex);
                }
                for (int rank = 0; rank < complexSize; rank++) {
                    population[rank * COMPLEXES + dealt] = complex[rank];
                }
            }
            Arrays.sort(population, BEST_FIRST);
        }
        return population[0];
    }

    private boolean canAffordOffspring() {
        return runs + 3 <= budget;
    }

    /** Replaces the worst point of a simplex by its reflection, or else its contraction, or else a random point. */
    private void evolve(Point[] complex) {
        int[] simplex = parents();
        Point worst = complex[simplex[dimensions]];
        double[] centre = new double[dimensions];
        for (int parent = 0; parent < dimensions; parent++) {
            double[] at = complex[simplex[parent]].at;
            Arrays.setAll(centre, axis -> centre[axis] + at[axis] / dimensions);
        }
        double[] reflection = along(centre, worst.at, -1);
        boolean inside = Arrays.stream(reflection).allMatch(value -> value >= 0 && value <= 1);
        Point offspring = tried(inside ? reflection : anywhereAmong(complex));
        if (offspring.cost >= worst.cost) {
            offspring = tried(along(centre, worst.at, 0.5));
        }
        if (offspring.cost >= worst.cost) {
            offspring = tried(anywhereAmong(complex));
        }
        complex[simplex[dimensions]] = offspring;
        Arrays.sort(complex, BEST_FIRST);
    }

    /** n + 1 ranks, ascending. The chance of a rank falls linearly from the best to the worst. */
    private int[] parents() {
        BitSet chosen = new BitSet();
        while (chosen.cardinality() <= dimensions) {
            int ticket = random.nextInt(complexSize * (complexSize + 1) / 2);
            int rank = 0;
            while (ticket >= complexSize - rank) {
                ticket -= complexSize - rank;
                rank++;
            }
            chosen.set(rank);
        }
        return chosen.stream().toArray();
    }

    private static double[] along(double[] from, double[] to, double share) {
        double[] at = new double[from.length];
        Arrays.setAll(at, axis -> from[axis] + share * (to[axis] - from[axis]));
        return at;
    }

    /** A random place in the smallest box that holds the complex. */
    private double[] anywhereAmong(Point[] complex) {
        double[] at = new double[dimensions];
        for (int axis = 0; axis < dimensions; axis++) {
            double lowest = 1;
            double highest = 0;
            for (Point point : complex) {
                lowest = Math.min(lowest, point.at[axis]);
                highest = Math.max(highest, point.at[axis]);
            }
            at[axis] = lowest + random.nextDouble() * (highest - lowest);
        }
        return at;
    }

    private Point tried(double[] at) {
        runs++;
        double value = cost.applyAsDouble(at);
        return new Point(at, Double.isNaN(value) ? Double.POSITIVE_INFINITY : value);
    }
}
