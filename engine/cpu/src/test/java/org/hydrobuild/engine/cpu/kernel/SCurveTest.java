package org.hydrobuild.engine.cpu.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydrobuild.engine.cpu.memory.Matrix;
import org.hydrobuild.engine.cpu.memory.Processor;
import org.hydrobuild.engine.cpu.memory.WeightLayout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SCurveTest {
    private static final Matrix NO_WEIGHTS = new Matrix(new float[0], 0, 0);

    static Stream<Kernels> implementations() {
        return Stream.of(new VectorKernels(NO_WEIGHTS), new PlainKernels(new WeightLayout(List.of()), NO_WEIGHTS));
    }

    @ParameterizedTest
    @MethodSource("implementations")
    void tanhIsAccurateAndStaysWithinOne(Kernels kernels) {
        float[] x = new float[1 << 16];
        for (int i = 0; i < x.length; i++) {
            x[i] = (i - x.length / 2f) / 3001;
        }
        float[] y = new float[x.length];
        kernels.activate(SCurve.TANH, x, 0, y, 0, x.length);
        assertThat(IntStream.range(0, x.length)
                        .mapToDouble(i -> Math.abs(y[i] - Math.tanh(x[i])))
                        .max()
                        .orElseThrow())
                .isLessThan(4e-7);
        assertThat(IntStream.range(0, x.length)
                        .mapToDouble(i -> Math.abs(y[i]))
                        .max()
                        .orElseThrow())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @MethodSource("implementations")
    void sigmoidSaturatesExactlyAndShowsWhatIsNotFinite(Kernels kernels) {
        float negativeNaN = Float.intBitsToFloat(0xffc00000);
        float[] x = Arrays.copyOf(
                new float[] {-1e30f, 0, 1e30f, Float.NaN, negativeNaN, Float.POSITIVE_INFINITY}, Processor.PANEL);
        kernels.activate(SCurve.SIGMOID, x, 0, x, 0, x.length);
        assertThat(Arrays.copyOf(x, 6)).isEqualTo(new float[] {0, 0.5f, 1, Float.NaN, Float.NaN, Float.NaN});
    }
}
