package org.specwright.standardisation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.registry.Part;
import org.specwright.core.spi.State;
import org.specwright.core.text.Words;
import org.specwright.core.treatment.Regridding;
import org.specwright.core.treatment.Treatment;
import org.specwright.model.input.IncomingSpectra;

/** How the secondary's axis and signal relate to those that the model takes. */
final class Alignment {

    private final Treatment steps;
    private final Axis secondaryAxis;
    private final Signal secondarySignal;
    private final Regridding regridding;
    private final int[] lacking;

    Alignment(Treatment steps, Spectra secondary, Notes notes) {
        this.steps = steps;
        Axis wanted = steps.inputAxis();
        IncomingSpectra.checkSignal(secondary.signal(), steps.inputSignal(), notes);
        secondarySignal = steps.inputSignal();
        secondaryAxis = IncomingSpectra.differOnlyByAnUnknownUnit(secondary.axis(), wanted) ? wanted : secondary.axis();
        regridding = new Regridding(secondaryAxis, wanted);
        int[] needed = steps.neededPoints();
        lacking =
                Arrays.stream(needed).filter(point -> !regridding.covers(point)).toArray();
        if (2 * lacking.length > needed.length) {
            throw new InputException("The axes overlap too little: the second instrument covers "
                    + secondaryAxis.rangeText() + ", which is less than half of the "
                    + wanted.select(needed).rangeText()
                    + " that the model needs. Build the model on the range that both have.");
        }
        if (regridding.interpolates() || secondaryAxis.unit() != wanted.unit()) {
            notes.add("The second instrument's spectra (" + secondaryAxis + ") were resampled onto the model's axis ("
                    + wanted + "). The transferred model does this by itself.");
        }
        if (!isComplete()) {
            notes.add(
                    shortfall()
                            + " The transfer has to make up for them. A model built on the range that both instruments have may do better.");
        }
    }

    boolean isComplete() {
        return lacking.length == 0;
    }

    String shortfall() {
        return "The second instrument covers " + secondaryAxis.rangeText() + ", and lacks "
                + Words.count(lacking.length, "point") + " of the "
                + steps.inputAxis().select(steps.neededPoints()).rangeText() + " that the model needs.";
    }

    Spectra onModelAxis(Spectra secondary) {
        return treatment(List.of())
                .apply(
                        new Spectra(secondaryAxis, secondarySignal, secondary.names(), secondary.values()),
                        Progress.NONE)
                .spectra();
    }

    /** The primary's spectra without what the secondary cannot see, so that no new equation comes to rely on it. */
    Spectra narrowed(Spectra primary) {
        return isComplete()
                ? primary
                : TransferStage.mapped(primary, (in, out) -> {
                    System.arraycopy(in, 0, out, 0, in.length);
                    regridding.fill(out);
                });
    }

    /** From the secondary's raw spectra onto the model's axis, and on through these steps. */
    Treatment treatment(List<Part> following) {
        Part onto = Part.ofTransfer(TransferMethod.none().first(), State.EMPTY, steps.inputAxis());
        return Treatment.restore(
                Stream.concat(Stream.of(onto), following.stream()).toList(), secondaryAxis, secondarySignal);
    }
}
