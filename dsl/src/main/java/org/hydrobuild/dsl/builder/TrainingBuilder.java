package org.hydrobuild.dsl.builder;

import org.hydrobuild.dsl.Schedule;
import org.hydrobuild.dsl.Training;

/** Sets the keys of {@link Training}. */
public interface TrainingBuilder extends Builder<Training, TrainingBuilder> {
    TrainingBuilder epochs(int epochs);

    TrainingBuilder batch(int batch);

    TrainingBuilder samplesPerEpoch(int samplesPerEpoch);

    TrainingBuilder optimizer(Training.Optimizer optimizer);

    TrainingBuilder learningRate(double learningRate);

    TrainingBuilder schedule(Schedule schedule);

    TrainingBuilder loss(Training.Loss loss);

    TrainingBuilder lowFlows(double lowFlows);

    TrainingBuilder clip(double clip);

    TrainingBuilder l1(double l1);

    TrainingBuilder l2(double l2);

    TrainingBuilder weightDecay(double weightDecay);

    TrainingBuilder earlyStopping(Training.EarlyStopping earlyStopping);

    TrainingBuilder keep(Training.Keep keep);

    TrainingBuilder validationShare(double validationShare);

    TrainingBuilder refit(boolean refit);

    TrainingBuilder seed(long seed);

    TrainingBuilder restarts(int restarts);

    TrainingBuilder ship(Training.Ship ship);
}
