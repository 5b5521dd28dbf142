package org.hydrobuild.benchmarks.speed;

import ai.djl.MalformedModelException;
import ai.djl.Model;
import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import ai.djl.pytorch.jni.JniUtils;
import ai.djl.training.ParameterStore;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hydrobuild.engine.Architecture;
import org.hydrobuild.engine.LearnerState;
import org.hydrobuild.engine.Parameter;
import org.hydrobuild.engine.SizedLayer;
import org.hydrobuild.engine.Tensor;

/** A workload on libtorch. The step is {@code peer.py}, so that no call from Java lies between its operations. */
final class LibTorch implements Trainee {
    /** A pickled {@code __torch__.Peer} whose one attribute is {@code training = True}. */
    private static final String MODULE = "\200\2c__torch__\nPeer\n)\201}(X\10\0\0\0training\210ub.";

    private static final String NO_CONSTANTS = "\200\2).";

    private final Model model = Model.newInstance("peer", "PyTorch");
    private final NDManager arrays = model.getNDManager();
    private final ParameterStore store = new ParameterStore(arrays, false);
    private final List<NDList> calls = new ArrayList<>();
    private int next;

    LibTorch(Workload workload) throws IOException, MalformedModelException {
        model.load(new ByteArrayInputStream(archive()), Map.of("trainParam", "true"));
        // Its rewriting of graphs is for fusing element-wise operations; without it they run as in eager PyTorch.
        JniUtils.setGraphExecutorOptimize(false);
        JniUtils.setGradMode(true);
        Architecture architecture = workload.architecture();
        LearnerState state = workload.state();
        NDList tensors = new NDList();
        for (Parameter parameter : architecture.parameters()) {
            NDArray weight = tensor("w[]", state.weights().get(parameter.name()));
            weight.setRequiresGradient(true);
            tensors.add(weight);
            tensors.add(tensor("m[]", state.firstMoment().get(parameter.name())));
            tensors.add(tensor("v[]", state.secondMoment().get(parameter.name())));
        }
        NDArray inputs = named("data[]", inputs(workload));
        NDArray targets = named("data[]", targets(workload));
        NDArray updates = named("data[]", arrays.create((float) state.updates()));
        // Nadam's product of momenta falls to nothing within a few dozen updates.
        NDArray momenta = named("data[]", arrays.create(state.updates() == 0 ? 1f : 0f));
        NDArray method = named("module_method:" + method(architecture), arrays.create(0));
        long size = workload.batchSize();
        for (long first = 0; first < workload.batches().size() * size; first += size) {
            NDArray indices = named(
                    "data[]",
                    arrays.create(LongStream.range(first, first + size).toArray()));
            calls.add(new NDList(inputs, targets, indices, updates, momenta)
                    .addAll(tensors)
                    .addAll(new NDList(method)));
        }
    }

    static void useThreads(int count) {
        JniUtils.setNumThreads(count);
    }

    private static String method(Architecture architecture) {
        if (architecture.layers().get(0) instanceof SizedLayer.Lstm) {
            return "lstm";
        }
        return architecture.steps() == 1 ? "mlp" : "tcn";
    }

    /** Every sample, ready in memory: the peer's batch assembly is one {@code index_select}. */
    private NDArray inputs(Workload workload) {
        int steps = workload.architecture().steps();
        int features = workload.architecture().features();
        int count = workload.batches().size() * workload.batchSize();
        float[] values = new float[count * steps * features];
        for (int i = 0; i < count; i++) {
            workload.batches()
                    .get(i / workload.batchSize())
                    .read(i % workload.batchSize(), values, i * steps * features, features, 1);
        }
        return arrays.create(values, new Shape(count, steps, features));
    }

    /** A batch shows its targets only through its loss: the gradient of the MSE is zero at the target. */
    private NDArray targets(Workload workload) {
        int outputs = workload.architecture().outputSize();
        int size = workload.batchSize();
        float[][] targets = new float[workload.batches().size() * size][outputs];
        for (int i = 0; i < targets.length; i++) {
            workload.batches().get(i / size).loss(i % size, new float[outputs], targets[i]);
        }
        return arrays.create(targets).mul(-0.5f * size * outputs);
    }

    private NDArray tensor(String name, Tensor tensor) {
        return named(
                name,
                arrays.create(
                        tensor.data(),
                        new Shape(tensor.shape().stream()
                                .mapToLong(Integer::longValue)
                                .toArray())));
    }

    /** DJL gathers the arrays whose names end in [] into lists, in the order in which the names first appear. */
    private static NDArray named(String name, NDArray array) {
        array.setName(name);
        return array;
    }

    private static byte[] archive() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes);
                InputStream script = LibTorch.class.getResourceAsStream("peer.py")) {
            Map<String, byte[]> files = Map.of(
                    "version", "3\n".getBytes(StandardCharsets.ISO_8859_1),
                    "data.pkl", MODULE.getBytes(StandardCharsets.ISO_8859_1),
                    "constants.pkl", NO_CONSTANTS.getBytes(StandardCharsets.ISO_8859_1),
                    "code/__torch__.py", script.readAllBytes());
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry("peer/" + file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    @Override
    public double step() {
        NDList call = calls.get(next);
        next = (next + 1) % calls.size();
        try (NDList loss = model.getBlock().forward(store, call, true)) {
            return loss.get(0).getFloat();
        }
    }

    @Override
    public void close() {
        model.close();
    }
}
