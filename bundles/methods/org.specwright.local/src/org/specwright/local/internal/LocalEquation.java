package org.specwright.local.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.Fitted;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.learning.Neighbour;
import org.specwright.core.learning.SampleFigure;
import org.specwright.core.spi.State;
import org.specwright.linalg.Vectors;

/** A fitted {@link LocalPls}. Most of its work is done when it predicts. */
record LocalEquation(KeptSamples samples, int count, Locality locality) implements Fitted {
    @Override
    public double predict(double[] spectrum) {
        double[] scores = samples.scoresOf(spectrum);
        return locality.average(fittedAround(scores).predictions(scores));
    }

    WeightedPls fittedAround(double[] scores) {
        Neighbourhood near = around(scores);
        return WeightedPls.fit(
                samples.scores().selectRows(near.rows()),
                Vectors.select(samples.reference(), near.rows()),
                near.weights(),
                locality.most());
    }

    @Override
    public State state() {
        return locality.addTo(samples.state()).with("neighbours", count);
    }

    @Override
    public Map<String, String> settled() {
        return locality.asSettings();
    }

    @Override
    public List<Neighbour> neighbours(double[] spectrum) {
        Neighbourhood near = around(samples.scoresOf(spectrum));
        return IntStream.range(0, near.rows().length)
                .mapToObj(i -> new Neighbour(
                        samples.names().get(near.rows()[i]),
                        samples.reference()[near.rows()[i]],
                        near.distances()[i],
                        near.weights()[i]))
                .toList();
    }

    @Override
    public List<SampleFigure> sampleFigures(LearningSet rows, Context context) {
        double[] distances = IntStream.range(0, rows.count())
                .parallel()
                .mapToDouble(row -> {
                    context.progress().checkCancelled();
                    Neighbourhood near = around(samples.scores().row(row));
                    return Vectors.dot(near.weights(), near.distances());
                })
                .toArray();
        return List.of(new SampleFigure(
                "Distance to the neighbours",
                "The weighted mean distance of the samples that each one is predicted from. It is high where similar samples are lacking.",
                distances));
    }

    private Neighbourhood around(double[] scores) {
        return Neighbourhood.of(samples.distancesFrom(scores), count, locality.reach());
    }
}
