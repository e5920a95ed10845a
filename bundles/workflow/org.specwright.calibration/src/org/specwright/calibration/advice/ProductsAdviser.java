package org.specwright.calibration.advice;

import java.util.List;
import org.specwright.calibration.identification.ClassAdvice;
import org.specwright.calibration.identification.ClassCalibration;
import org.specwright.calibration.spi.Adviser;
import org.specwright.calibration.spi.Evaluation;
import org.specwright.core.Note;

/** On the products that an identification seldom names. */
public final class ProductsAdviser implements Adviser {
    @Override
    public List<Note> advise(Evaluation evaluation) {
        return evaluation.as(ClassCalibration.class).stream()
                .flatMap(calibration -> ClassAdvice.on(calibration.crossValidation()).stream())
                .map(Note::of)
                .toList();
    }
}
