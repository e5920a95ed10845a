package org.specwright.routine;

/**
 * One recorded outcome.
 *
 * @param measurement the number of its measurement in the project, from 1
 * @param reference the reference value in force, or NaN
 */
public record Line(long id, long measurement, Sample sample, Outcome outcome, double reference) {
    /** Reference minus predicted. */
    public double residual() {
        return reference - outcome.number(Estimate::predicted);
    }

    /** Why the verdict is not good: the model's reasons, then the warnings of the measurement. */
    public String reasons() {
        return (outcome.reasons() + " " + sample.warnings()).strip();
    }
}
