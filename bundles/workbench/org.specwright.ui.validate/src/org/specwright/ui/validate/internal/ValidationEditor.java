package org.specwright.ui.validate.internal;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.Progress;
import org.specwright.model.Model;
import org.specwright.ui.editors.forms.Section;
import org.specwright.ui.model.Calculation;
import org.specwright.ui.model.Headline;
import org.specwright.ui.model.PublishingSection;
import org.specwright.ui.model.Script;
import org.specwright.ui.model.SourceLinks;

/** Tries a model on samples that it has not seen, beside other models, and publishes it. */
public final class ValidationEditor extends ValidationPart {
    private record Parts(
            ModelList others, CorrectionSection correction, ValidationResults results, Calculation calculation) {}

    private Optional<Parts> parts = Optional.empty();

    @Override
    void createRest(Composite column, Composite area) {
        ValidationResults results = new ValidationResults(area, new SourceLinks(area, this));
        parts = Optional.of(new Parts(
                new ModelList(new Section(column, "Compare with", true).body(), this),
                new CorrectionSection(column, this),
                results,
                new Calculation(results.headline(), Calculation.FEWER_FOLDS, this::restart)));
        results.headline().follow(column);
        PublishingSection.addSection(column, () -> publish(() -> ValidationJob.validated(item(), choices())));
    }

    @Override
    void showRest() {
        parts.orElseThrow().others().show();
        parts.orElseThrow().correction().show(choices());
    }

    @Override
    void calculate() {
        ValidationResults results = parts.orElseThrow().results();
        results.headline().showCalculating();
        parts.orElseThrow().calculation().run(job()::run, results::show, results::showFailure);
    }

    @Override
    Headline clear(String message) {
        parts.orElseThrow().calculation().stop();
        parts.orElseThrow().results().showFailure(message);
        return parts.orElseThrow().results().headline();
    }

    @Override
    public Function<Progress, Model> model() {
        return ValidationJob.model(item(), choices());
    }

    @Override
    public Function<Progress, String> report() {
        ValidationJob job = job();
        return progress -> job.run(progress).report();
    }

    @Override
    public Function<Progress, Script> script() {
        return job()::script;
    }

    private ValidationJob job() {
        return ValidationJob.of(item(), choices());
    }
}
