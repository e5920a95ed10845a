package org.specwright.core.pipeline;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.specwright.core.data.Spectra;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.FittedPath;
import org.specwright.core.learning.Learner;
import org.specwright.core.learning.LearningMethod;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.learning.Tuning;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.registry.SettingField;
import org.specwright.core.spi.RowScaling;
import org.specwright.core.text.Words;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** An installed method with its settings. It holds the plug-in to its contract, and lays any failure at its door. */
public final class InstalledMethod implements Learner {
    private final Call call;
    private final Configured<LearningMethod<Record>> method;
    private final Learner learner;
    private final Tuning tuning;
    private final PropertyScale scale;

    public InstalledMethod(Call call) {
        this.call = call;
        method = Registry.configure(ExtensionPoint.REGRESSORS, call);
        scale = PropertyScale.of(method);
        learner = method.use(LearningMethod::learner);
        tuning = extension().guarded(() -> Objects.requireNonNull(learner.tuning()));
    }

    /** As it was typed. */
    public Call call() {
        return call;
    }

    public Extension<?> extension() {
        return method.extension();
    }

    @Override
    public Tuning tuning() {
        return tuning;
    }

    /** What people call the setting that is tuned, such as "Components". */
    public String tuningLabel() {
        return extension().settings().stream()
                .filter(field -> field.key().equals(tuning.setting()))
                .map(field -> field.about().label())
                .findFirst()
                .orElse(Words.capitalised(tuning.setting()));
    }

    /** The call that chooses this value of the tuning. A method with no setting for that stays as it is. */
    public Call callFor(double value) {
        Map<String, String> changes = method.use((own, settings) -> own.settingsFor(value, settings));
        Call changed = call;
        for (SettingField field : extension().settings()) {
            changed = changes.containsKey(field.key()) ? changed.with(field.key(), changes.get(field.key())) : changed;
        }
        return changed;
    }

    /** The call that leaves the tuned setting to cross-validation, as far as the method lets it. */
    public Call openCall() {
        return call.without(tuning.setting());
    }

    @Override
    public OptionalInt mostPoints(int rows) {
        return extension().guarded(() -> learner.mostPoints(rows));
    }

    @Override
    public FittedPath fit(LearningSet rows, int count, Context context) {
        int possible = possible(rows, count);
        FittedPath path = extension().guarded(() -> learner.fit(scale.applyTo(rows), possible, context));
        int found = Math.min(possible, extension().guarded(() -> path.count()));
        if (found < 1) {
            throw extension().fault("gave no equation");
        }
        return new FittedPath() {
            @Override
            public int count() {
                return found;
            }

            @Override
            public Equation get(int index) {
                return extension().guarded(() -> new Equation(method, Objects.requireNonNull(path.get(index))));
            }

            @Override
            public Matrix predict(Spectra spectra) {
                return extension().guarded(() -> FoldLoop.padded(scale.back(path.predict(spectra)), found));
            }
        };
    }

    @Override
    public Optional<Matrix> crossValidate(LearningSet rows, List<int[]> folds, int count, Context context) {
        return shortCut(rows, count, possible -> learner.crossValidate(scale.applyTo(rows), folds, possible, context));
    }

    @Override
    public boolean ignoresShift() {
        return extension().guarded(() -> learner.ignoresShift());
    }

    @Override
    public Optional<Matrix> crossValidateScaled(
            LearningSet rows, RowScaling scaling, List<int[]> folds, int count, Context context) {
        return shortCut(
                rows,
                count,
                possible -> learner.crossValidateScaled(scale.applyTo(rows), scaling, folds, possible, context));
    }

    private Optional<Matrix> shortCut(LearningSet rows, int count, IntFunction<Optional<Matrix>> upTo) {
        int possible = possible(rows, count);
        return extension()
                .guarded(() -> upTo.apply(possible))
                .map(predicted -> FoldLoop.padded(scale.back(checked(predicted, rows, possible)), count));
    }

    /** Returns the predictions of a cross-validation, if they are all there. */
    Matrix checked(Matrix predicted, LearningSet rows, int count) {
        if (predicted.rows() != rows.count()
                || predicted.columns() != count
                || !Vectors.isFinite(predicted.backingArray())) {
            throw extension().fault("did not give a finite prediction for every row in cross-validation");
        }
        return predicted;
    }

    private int possible(LearningSet rows, int count) {
        return tuning.within(count, rows.spectra().axis().size());
    }
}
