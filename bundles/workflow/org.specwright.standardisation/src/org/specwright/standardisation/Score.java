package org.specwright.standardisation;

import java.util.stream.DoubleStream;

/**
 * How well a method did on the transfer samples that it had not seen. What the data do not tell is NaN.
 *
 * @param difference the root mean square difference between the two instruments' results
 * @param secv the root mean square error of the secondary's results against the reference values
 * @param ownError the model's standard error on the primary; 0 for a class model
 * @param fault why the method could not be used; else empty
 */
public record Score(
        TransferMethod method, double difference, double secv, double ownError, boolean hidesForeign, String fault) {

    static Score failed(TransferMethod method, String fault) {
        return new Score(method, Double.NaN, Double.NaN, Double.NaN, false, fault);
    }

    /**
     * The error to be expected on the secondary, by which methods are ranked. A few samples give two estimates of it:
     * one from the difference, which is steady but counts the primary's noise twice, and the noisier RMSECV. This is their
     * root mean square.
     */
    public double expected() {
        return rootMeanSquare(DoubleStream.of(Math.hypot(ownError, difference), secv));
    }

    /** What intervals have to allow for beyond the own error. The best of many looks too good, so the larger estimate counts. */
    double addedError() {
        return DoubleStream.of(difference, Math.sqrt(secv * secv - ownError * ownError))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    public boolean failed() {
        return !fault.isEmpty();
    }

    /** Of those that are not NaN. */
    static double rootMeanSquare(DoubleStream values) {
        return Math.sqrt(values.filter(value -> !Double.isNaN(value))
                .map(value -> value * value)
                .average()
                .orElse(Double.NaN));
    }
}
