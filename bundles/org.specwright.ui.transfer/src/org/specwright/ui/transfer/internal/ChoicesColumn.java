package org.specwright.ui.transfer.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.InputException;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.modelling.transfer.SampleChoice;
import org.specwright.modelling.transfer.TransferMethod;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.ui.FileChoosers;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.Chooser;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.NumberField;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Section;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.model.CurrentModel;
import org.specwright.ui.model.SampleSource;
import org.specwright.ui.model.SourceField;

/** The left of the transfer editor: the data, the samples to measure, and the method. */
final class ChoicesColumn {

    private static final int USUAL_COUNT = 15;

    private final Item own;
    private final SourceField primary;
    private final SourceField secondary;
    private final Optional<SourceField> calibration;
    private Suggestion suggestion = new Suggestion(SampleChoice.USUAL, USUAL_COUNT);
    private Optional<Call> method = Optional.empty();
    private Optional<Call> line = Optional.empty();

    ChoicesColumn(Composite column, Item own, Runnable listener) {
        this.own = own;
        Optional<SampleSource> ownData = own.dataSetBehind().map(SampleSource.InProject::new);
        Composite data = new Section(column, "Instruments", true).body();
        primary = source(data, "First", ownData, "Samples on the instrument that the model was built on.", listener);
        secondary = source(
                data,
                "Second",
                Optional.empty(),
                "The same samples, under the same names, on the instrument that the model is to serve.",
                listener);
        calibration = own.kind() == Kind.MODEL
                ? Optional.empty()
                : Optional.of(source(
                        data,
                        "Calibration",
                        ownData,
                        "The data that the model was built on. Only methods that fit it again need them.",
                        listener));
        addSuggestion(new Section(column, "Samples to measure", true).body(), listener);
        addMethod(new Section(column, "Method", true).body(), listener);
    }

    Request request() {
        List<Call> calls = method.stream()
                .flatMap(first -> Stream.concat(Stream.of(first), line.stream()))
                .toList();
        return new Request(
                CurrentModel.any(own),
                primary.get().map(Request.Input::of),
                secondary.get().map(Request.Input::of),
                calibrationSource().map(Request.Input::of),
                calls.isEmpty() ? Optional.empty() : TransferMethod.parse(Call.chainText(calls)));
    }

    Suggestion suggestion() {
        return suggestion;
    }

    Optional<String> secondaryName() {
        return secondary.get().map(SampleSource::name);
    }

    List<Item> dataSets() {
        return Stream.of(primary.get(), secondary.get(), calibrationSource())
                .flatMap(Optional::stream)
                .flatMap(source ->
                        source instanceof SampleSource.InProject held ? Stream.of(held.item()) : Stream.empty())
                .distinct()
                .toList();
    }

    private Optional<SampleSource> calibrationSource() {
        return calibration
                .map(SourceField::get)
                .orElseGet(() -> Optional.of(new SampleSource.InProject(own.dataSet())));
    }

    private void addSuggestion(Composite body, Runnable listener) {
        NumberField.required(body, "How many", count -> {
                    if (count < 1 || count != Math.rint(count)) {
                        throw new InputException("Type a whole number above zero.");
                    }
                    suggestion = new Suggestion(suggestion.rule(), count.intValue());
                    listener.run();
                })
                .set(USUAL_COUNT);
        new ChoiceField<String>(
                        body,
                        "Chosen by",
                        id -> Registry.get(ExtensionPoint.SPLITTERS, id).name(),
                        rule -> {
                            suggestion = new Suggestion(rule, suggestion.count());
                            listener.run();
                        })
                .set(SampleChoice.RULES, suggestion.rule());
        new Remark(body, Tone.QUIET)
                .set(
                        "A suggestion only. The transfer uses every sample that both data sets have, but for test samples and outliers.");
    }

    private void addMethod(Composite body, Runnable listener) {
        Composite first = Forms.column(body);
        Composite second = Forms.column(body);
        new Chooser(first, "Transfer by", ExtensionPoint.TRANSFERS, "Best of all (auto)", call -> {
                    method = call;
                    Forms.reveal(second, call.isPresent());
                    listener.run();
                })
                .set(method);
        ChoiceField<Optional<Call>> then = new ChoiceField<>(second, "Then correct", ChoicesColumn::name, call -> {
            line = call;
            listener.run();
        });
        then.set(
                List.of(line, Optional.of(Call.parse("slope-bias(slope=false)")), Optional.of(Call.of("slope-bias"))),
                line);
        Forms.reveal(second, false);
    }

    private static String name(Optional<Call> line) {
        return line.map(call -> call.arguments().isEmpty() ? "Slope and bias" : "Bias")
                .orElse("Nothing");
    }

    private static SourceField source(
            Composite parent, String label, Optional<SampleSource> initial, String help, Runnable listener) {
        SourceField field = new SourceField(
                parent,
                label,
                initial,
                () -> FileChoosers.open("Spectra", FileChoosers.Filter.ALL).stream()
                        .toList(),
                listener);
        field.field().setHelp(help);
        return field;
    }
}
