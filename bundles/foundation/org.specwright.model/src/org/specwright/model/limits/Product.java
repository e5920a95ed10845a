package org.specwright.model.limits;

import org.specwright.core.store.Document;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.logistic.Sigmoid;

/**
 * What a model learnt of one product from the cross-validated scores.
 *
 * @param spectra the number of its calibration spectra
 * @param samples the same, with replicates counted once
 * @param sigmoid from its affinity to its probability
 * @param limit the greatest distance that its own model accepts
 */
public record Product(String name, int spectra, int samples, Sigmoid sigmoid, double limit, Shape shape) {

    /** As a multiple of the limit. A spectrum of another shape is beyond it, however near the classifier finds it. */
    public double relative(double distance, double[] spectrum) {
        double departure = shape.departure(spectrum);
        return departure > 1 ? Math.max(departure, distance / limit) : distance / limit;
    }

    public static Product of(Document stored) {
        return new Product(
                stored.text("name"),
                stored.integer("spectra"),
                stored.integer("samples"),
                new Sigmoid(stored.number("slope"), stored.number("offset")),
                stored.number("limit"),
                new Shape(stored.matrix("mean").row(0), stored.number("angle")));
    }

    public Document document() {
        return new Document()
                .put("name", name)
                .put("spectra", spectra)
                .put("samples", samples)
                .put("slope", sigmoid.slope())
                .put("offset", sigmoid.offset())
                .put("limit", limit)
                .put("mean", Matrix.ofRows(shape.mean()))
                .put("angle", shape.limit());
    }
}
