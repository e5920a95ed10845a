package org.specwright.ui.transfer.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.InputException;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.project.Kind;
import org.specwright.project.TransferChoices;
import org.specwright.project.UsedSamples;
import org.specwright.standardisation.SampleChoice;
import org.specwright.ui.Dialogs;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.Chooser;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.NumberField;
import org.specwright.ui.editors.forms.Section;
import org.specwright.ui.model.SampleSource;
import org.specwright.ui.model.SourceField;

/** The left of the transfer editor: the data, the samples to measure, and the method. */
final class ChoicesColumn {
    private static final List<Optional<Call>> LINES =
            ChoiceField.withNone(List.of(Call.parse("slope-bias(slope=false)"), Call.of("slope-bias")));

    private final TransferEditor editor;
    private final SourceField first;
    private final SourceField second;
    private final Optional<SourceField> calibration;
    private final FurtherInstruments further;
    private final Runnable showSuggestion;
    private final Runnable showMethod;

    ChoicesColumn(Composite column, TransferEditor editor) {
        this.editor = editor;
        Composite data = new Section(column, "Instruments", true).body();
        first = new SourceField(
                data,
                "First",
                "Samples on the instrument that the model was built on.",
                source -> editor.edit("Change first instrument", choices -> choices.withFirst(source)));
        second = new SourceField(
                data,
                "Second",
                "The same samples, under the same names, on the instrument that the model is to serve.",
                source -> editor.edit("Change second instrument", choices -> choices.withSecond(source)));
        calibration = editor.item().kind() == Kind.MODEL
                ? Optional.empty()
                : Optional.of(new SourceField(
                        data,
                        "Calibration",
                        "The data that the model was built on. Only methods that fit it again need them.",
                        source -> editor.edit("Change calibration data", choices -> choices.withCalibration(source))));
        further = new FurtherInstruments(
                new Section(
                                column,
                                "Further instruments",
                                !editor.choices().further().isEmpty())
                        .body(),
                editor);
        showSuggestion = addSuggestion(new Section(column, "Samples to measure", true).body());
        showMethod = addMethod(new Section(column, "Method", true).body());
    }

    void show() {
        TransferChoices choices = editor.choices();
        first.set(SampleSource.named(choices.first()));
        second.set(SampleSource.named(choices.second()));
        calibration.ifPresent(field -> field.set(SampleSource.named(choices.calibration())));
        further.show();
        showSuggestion.run();
        showMethod.run();
    }

    private Runnable addSuggestion(Composite body) {
        NumberField count = NumberField.required(body, "How many", typed -> {
            if (typed < 1 || typed != Math.rint(typed)) {
                throw new InputException("Type a whole number above zero.");
            }
            editor.edit("Change number of samples", choices -> choices.withCount(typed.intValue()));
        });
        count.setHelp("The number of the first instrument's samples to suggest for measuring on the second.");
        ChoiceField<String> rule = new ChoiceField<>(
                body,
                "Chosen by",
                id -> Registry.has(ExtensionPoint.SPLITTERS, id)
                        ? Registry.get(ExtensionPoint.SPLITTERS, id).name()
                        : id,
                other -> editor.edit("Change choice of samples", choices -> choices.withRule(other)));
        rule.setHelp("The rule that spreads the suggested samples over the treated spectra.");
        ChoiceField<UsedSamples.Rule> used =
                new ChoiceField<>(body, "Transfer with", UsedSamples.Rule::label, this::use);
        used.setHelp("The samples that the transfer learns from. Test samples and outliers are never used.");
        Button choose = Forms.button(body, "Choose Samples…", "data-set", () -> use(UsedSamples.Rule.CHOSEN));
        return () -> {
            count.set(editor.choices().count());
            rule.set(SampleChoice.RULES, editor.choices().rule());
            used.set(List.of(UsedSamples.Rule.values()), editor.choices().used().rule());
            Forms.reveal(choose, editor.choices().used().rule() == UsedSamples.Rule.CHOSEN);
        };
    }

    private void use(UsedSamples.Rule rule) {
        List<String> earlier = editor.choices().used().names();
        Dialogs.attempt(
                SampleTicks.TITLE,
                () -> (rule == UsedSamples.Rule.CHOSEN
                                ? SampleTicks.ask(editor.request(), earlier)
                                : Optional.of(earlier))
                        .ifPresent(names -> editor.edit(
                                "Change samples used", choices -> choices.withUsed(new UsedSamples(rule, names)))));
        showSuggestion.run();
    }

    private Runnable addMethod(Composite body) {
        Chooser method = new Chooser(
                body, "Transfer by", ExtensionPoint.TRANSFERS, "Best of all (auto)", call -> choose(call, call(1)));
        ChoiceField<Optional<Call>> line =
                new ChoiceField<>(body, "Then correct", ChoicesColumn::name, call -> choose(call(0), call));
        line.setHelp("A straight line on the results of the transferred model.");
        return () -> {
            method.set(call(0));
            line.set(LINES, call(1));
            Forms.reveal(line, call(0).isPresent());
        };
    }

    private Optional<Call> call(int index) {
        return editor.choices().method().stream().skip(index).findFirst();
    }

    private void choose(Optional<Call> method, Optional<Call> line) {
        List<Call> calls = method.stream()
                .flatMap(call -> Stream.concat(Stream.of(call), line.stream()))
                .toList();
        editor.edit("Change method", choices -> choices.withMethod(calls));
    }

    private static String name(Optional<Call> line) {
        return line.map(MethodRanking::nameOfLine).orElse("Nothing");
    }
}
