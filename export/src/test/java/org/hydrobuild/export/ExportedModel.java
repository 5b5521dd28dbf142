package org.hydrobuild.export;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OnnxValue;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.hydrobuild.model.TrainedModel;
import org.hydrobuild.runtime.HydroModel;
import org.hydrobuild.runtime.Signature;
import org.hydrobuild.series.Basin;

/** An export in ONNX Runtime, fed as the manual says. */
final class ExportedModel implements AutoCloseable {
    private static final OrtEnvironment ENVIRONMENT = OrtEnvironment.getEnvironment();

    private final OrtSession session;
    private final Signature signature;

    ExportedModel(TrainedModel model) throws OrtException {
        signature = HydroModel.of(model).signature();
        try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
            options.setIntraOpNumThreads(1);
            options.setSessionLogLevel(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
            session = ENVIRONMENT.createSession(OnnxExport.of(model), options);
        }
    }

    OrtSession session() {
        return session;
    }

    /** The arrays for some issue times, with NaN beyond the ends of the record. */
    Map<String, Object> feed(Basin basin, int... issues) {
        Map<String, Object> feed = new HashMap<>();
        for (Signature.Input input : signature.inputs()) {
            int history = input.history().inSteps(signature.step());
            int ahead = input.ahead().inSteps(signature.step());
            feed.put(
                    input.name(),
                    IntStream.of(issues)
                            .mapToObj(issue -> IntStream.rangeClosed(issue - history + 1, issue + ahead)
                                    .mapToDouble(basin.series(input.name())::value)
                                    .toArray())
                            .toArray(double[][]::new));
        }
        basin.attributes()
                .forEach((name, value) -> feed.put(
                        "attribute." + name,
                        IntStream.of(issues).mapToDouble(issue -> value).toArray()));
        feed.put(
                "time",
                IntStream.of(issues)
                        .mapToObj(basin.axis()::time)
                        .map(time -> new long[] {
                            time.getYear(), time.getMonthValue(), time.getDayOfMonth(), time.getHour(), time.getMinute()
                        })
                        .toArray(long[][]::new));
        feed.keySet().retainAll(session.getInputNames());
        return feed;
    }

    /** Every output, as Java arrays. */
    Map<String, Object> run(Map<String, Object> feed) throws OrtException {
        Map<String, OnnxTensor> tensors = new HashMap<>();
        for (Map.Entry<String, Object> entry : feed.entrySet()) {
            tensors.put(entry.getKey(), OnnxTensor.createTensor(ENVIRONMENT, entry.getValue()));
        }
        try (OrtSession.Result result = session.run(tensors)) {
            Map<String, Object> outputs = new HashMap<>();
            for (Map.Entry<String, OnnxValue> output : result) {
                outputs.put(output.getKey(), output.getValue().getValue());
            }
            return outputs;
        } finally {
            OnnxValue.close(tensors);
        }
    }

    @Override
    public void close() throws OrtException {
        session.close();
    }
}
