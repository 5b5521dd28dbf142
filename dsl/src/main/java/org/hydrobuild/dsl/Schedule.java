package org.hydrobuild.dsl;

import java.util.List;

/** How the learning rate moves during training. */
public sealed interface Schedule {
    /**
     * The multiple of the learning rate in force.
     *
     * @param epoch the epochs done so far, with a fraction for the current one
     * @param epochs the epochs planned
     */
    double factorAt(double epoch, int epochs);

    /** The rate stays as it is. */
    record Constant() implements Schedule {
        @Override
        public double factorAt(double epoch, int epochs) {
            return 1;
        }
    }

    /** The rate falls to zero along half a cosine wave, batch by batch. */
    record Cosine() implements Schedule {
        @Override
        public double factorAt(double epoch, int epochs) {
            return (1 + StrictMath.cos(Math.PI * epoch / epochs)) / 2;
        }
    }

    /** The rate is cut at regular intervals. */
    record Step(
            @Key(value = "The epochs between cuts.", atLeast = 1)
            int every,

            @Key(value = "What each cut multiplies the rate by.", orElse = "0.5", above = 0, atMost = 1)
            double factor)
            implements Schedule {
        @Override
        public double factorAt(double epoch, int epochs) {
            return StrictMath.pow(factor, Math.floor(epoch / every));
        }
    }

    /** The rate changes after chosen epochs. */
    record Milestones(
            @Key(value = "The epochs after which the rate changes, in rising order.", atLeast = 1)
            List<Integer> after,

            @Key(value = "For each of those, the multiple of the learning rate from then on.", above = 0)
            List<Double> factors)
            implements Schedule {
        public Milestones {
            after = List.copyOf(after);
            factors = List.copyOf(factors);
        }

        @Override
        public double factorAt(double epoch, int epochs) {
            int passed =
                    (int) after.stream().filter(milestone -> epoch >= milestone).count();
            return passed == 0 ? 1 : factors.get(passed - 1);
        }
    }
}
