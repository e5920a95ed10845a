package org.specwright.model;

import java.util.List;
import java.util.function.UnaryOperator;
import org.specwright.core.Note;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Signal;
import org.specwright.core.treatment.Treatment;
import org.specwright.model.history.Provenance;
import org.specwright.model.plan.Plan;

/** An analyser that was fitted to one data set by one plan: any but a hierarchy or a profile. */
public interface Calibrated extends Analyser {
    Plan plan();

    Provenance provenance();

    Treatment treatment();

    /** The same model behind other steps, which must end on the same axis as its own. */
    Calibrated with(Treatment other);

    Calibrated with(Provenance other);

    @Override
    default List<Calibrated> parts() {
        return List.of(this);
    }

    @Override
    default Calibrated withParts(UnaryOperator<Calibrated> change) {
        return change.apply(this);
    }

    @Override
    default List<Note> warnings() {
        return provenance().warnings();
    }

    @Override
    default String description() {
        String property = plan().recipe().property();
        return (property.isEmpty() ? "" : property + ": ")
                + plan().inWords()
                + provenance()
                        .transfer()
                        .map(moved -> ", transferred by " + moved.methodInWords())
                        .orElse("");
    }

    @Override
    default Axis inputAxis() {
        return treatment().inputAxis();
    }

    @Override
    default Signal inputSignal() {
        return treatment().inputSignal();
    }
}
