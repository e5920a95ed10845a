package org.specwright.calibration.advice;

import java.util.ArrayList;
import java.util.List;
import org.specwright.calibration.quantification.PointSelection;
import org.specwright.calibration.validation.SetAdvice;
import org.specwright.core.Note;
import org.specwright.core.text.Numbers;
import org.specwright.model.Model;
import org.specwright.model.figures.ModelFigures;

/** What a choice of variables does to the meaning of a model's figures. */
final class SelectionAdvice {

    private SelectionAdvice() {}

    static List<Note> on(Model model, PointSelection selection) {
        List<Note> advice = new ArrayList<>();
        ModelFigures figures = model.figures();
        double cost = figures.selectionCost().orElse(Double.NaN);
        if (figures.crossValidation().isEmpty()) {
            advice.add(
                    Note.warning(
                            "The variables were chosen to fit these samples, so SEC and the prediction intervals are optimistic. Cross-validate to see by how much."));
        } else if (figures.secv() > SetAdvice.APART * cost) {
            advice.add(Note.warning("RMSECV (" + Numbers.figure(figures.secv())
                    + ") is more than 20 % above the selector's own, optimistic cost (" + Numbers.figure(cost)
                    + "), so the choice of variables is partly chance. Judge by RMSECV."));
        }
        if (selection.usedValidationRows()) {
            advice.add(
                    Note.warning(
                            "The validation rows chose the variables, so RMSEP on them is optimistic. Check the model on test rows or an external set."));
        }
        advice.add(
                Note.of(
                        model.limits().qLimit() > 0
                                ? "T², Q and the nearest neighbour see the chosen variables only. A fault elsewhere in a spectrum raises no flag."
                                : "The equation leaves no residual of the chosen variables, so Q is always 0. T² and the nearest neighbour flag spectra, at those variables only."));
        return advice;
    }
}
