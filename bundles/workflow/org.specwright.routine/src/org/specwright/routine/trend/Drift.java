package org.specwright.routine.trend;

/**
 * The EWMA (Roberts 1959) and the two-sided CUSUM (Page 1954) of standardised values, with the usual settings for a
 * shift of one standard deviation.
 */
public record Drift(double ewma, double upward, double downward) {
    public static final Drift NONE = new Drift(0, 0, 0);
    static final Drift UNKNOWN = new Drift(Double.NaN, Double.NaN, Double.NaN);

    private static final double WEIGHT = 0.2;
    private static final double SLACK = 0.5;

    /** Three standard deviations of the EWMA. */
    static final double EWMA_LIMIT = 3 * Math.sqrt(WEIGHT / (2 - WEIGHT));

    static final double CUSUM_LIMIT = 5;

    public Drift after(double standardised) {
        return new Drift(
                WEIGHT * standardised + (1 - WEIGHT) * ewma,
                Math.max(0, upward + standardised - SLACK),
                Math.max(0, downward - standardised - SLACK));
    }

    public boolean ewmaSignals() {
        return Math.abs(ewma) > EWMA_LIMIT;
    }

    public boolean cusumSignals() {
        return Math.max(upward, downward) > CUSUM_LIMIT;
    }
}
