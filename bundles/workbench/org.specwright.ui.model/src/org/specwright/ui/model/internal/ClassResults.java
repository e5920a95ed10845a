package org.specwright.ui.model.internal;

import java.util.List;
import java.util.Optional;
import org.specwright.calibration.identification.Assessment;
import org.specwright.calibration.identification.ClassCalibration;
import org.specwright.core.Progress;
import org.specwright.core.registry.Wording;
import org.specwright.explore.Exploration;
import org.specwright.model.plan.ClassPlans;

/** A class calibration with what its editor shows of it, computed off the UI thread. */
record ClassResults(ClassCalibration calibration, Exploration exploration, List<Assessment> sets) {
    private static final int COMPONENTS_SHOWN = 10;

    /** The principal components of an earlier result serve again if only the threshold has changed. */
    static ClassResults of(ClassCalibration calibration, Optional<ClassResults> earlier, Progress progress) {
        return new ClassResults(
                calibration,
                earlier.filter(old -> old.calibration.treated() == calibration.treated())
                        .map(ClassResults::exploration)
                        .orElseGet(() -> calibration
                                .exploration(progress)
                                .showing(COMPONENTS_SHOWN, Exploration.USUAL_DECOMPOSITION)),
                calibration.assessments());
    }

    ClassResults withThreshold(double threshold) {
        return calibration
                .reusedFor(
                        calibration.data(),
                        ClassPlans.withThreshold(calibration.model().plan(), threshold))
                .map(other -> of(other, Optional.of(this), Progress.NONE))
                .orElseThrow();
    }

    /** The set of that name, or else the cross-validation. */
    Assessment set(String name) {
        return sets.stream().filter(set -> set.set().equals(name)).findFirst().orElse(sets.get(0));
    }

    List<String> notes() {
        return Wording.texts(calibration.remarks(sets));
    }
}
