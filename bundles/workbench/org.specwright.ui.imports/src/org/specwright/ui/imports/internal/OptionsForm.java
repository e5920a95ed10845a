package org.specwright.ui.imports.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.registry.SettingField;
import org.specwright.core.text.Words;
import org.specwright.io.Detections;
import org.specwright.io.ImportOptions;
import org.specwright.ui.FileChoosers;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.FlagField;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Section;
import org.specwright.ui.editors.forms.SettingsForm;
import org.specwright.ui.editors.forms.Tone;

/** The options of an import. Each shows what was detected until the user chooses otherwise. */
final class OptionsForm {

    private static final List<Optional<AxisUnit>> UNITS = ChoiceField.withNone(List.of(AxisUnit.values()));
    private static final List<Optional<Signal>> SIGNALS = ChoiceField.withNone(List.of(Signal.values()));

    private final Runnable listener;
    private final ChoiceField<Optional<String>> readerField;
    private final SettingsForm settingsForm;
    private final ChoiceField<Optional<AxisUnit>> unitField;
    private final ChoiceField<Optional<Signal>> signalField;
    private final FlagField resampleField;
    private final FlagField matchesField;
    private final Remark referencesName;
    private final Button removeReferences;

    private Optional<String> reader = Optional.empty();
    private Map<String, String> settings = Map.of();
    private Optional<AxisUnit> unit = Optional.empty();
    private Optional<Signal> signal = Optional.empty();
    private boolean resample;
    private boolean acceptsMatches;
    private Optional<Path> references = Optional.empty();

    private String foundReader = "";
    private String foundUnit = "";
    private String foundSignal = "";

    OptionsForm(Composite column, Runnable listener) {
        this.listener = listener;
        Composite file = new Section(column, "File", true).body();
        readerField = new ChoiceField<>(
                file,
                "Format",
                id -> id.map(OptionsForm::readerName).orElse(auto(foundReader)),
                id -> edit(() -> {
                    reader = id;
                    settings = Map.of();
                }));
        settingsForm = new SettingsForm(file, call -> edit(() -> settings = call.arguments()));

        Composite spectra = new Section(column, "Spectra", true).body();
        unitField = new ChoiceField<>(
                spectra,
                "Axis unit",
                given -> given.map(OptionsForm::unitName).orElse(auto(foundUnit)),
                given -> edit(() -> unit = given));
        unitField.setHelp("What the positions in the file are. They are not converted.");
        signalField = new ChoiceField<>(
                spectra,
                "Signal",
                given -> given.map(Words::of).orElse(auto(foundSignal)),
                given -> edit(() -> signal = given));
        signalField.setHelp(
                "What the values in the file are. They are not converted.\nA model refuses spectra of another kind than its own.");
        resampleField = new FlagField(spectra, "Resample to one axis", on -> edit(() -> resample = on));
        resampleField.setHelp(
                "Interpolates all spectra to the axis of the first file, within the range that every file reaches.");

        Composite joined = new Section(column, "Reference values", true).body();
        referencesName = new Remark(joined, Tone.QUIET);
        Composite buttons = Forms.column(joined);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(buttons);
        Forms.button(
                buttons,
                "Join a &table…",
                "add",
                () -> FileChoosers.open(
                                "Reference values",
                                FileChoosers.Filter.of("Tables", "csv", "xlsx", "xls", "txt", "tsv"),
                                FileChoosers.Filter.ALL)
                        .ifPresent(table -> edit(() -> {
                            references = Optional.of(table);
                            acceptsMatches = false;
                        })));
        removeReferences = Forms.button(buttons, "Remove", "remove", () -> edit(() -> references = Optional.empty()));
        GridDataFactory.swtDefaults().applyTo(removeReferences);
        matchesField = new FlagField(joined, "Join the names that look alike", on -> edit(() -> acceptsMatches = on));
        matchesField.setHelp(
                "The messages list each pair. To match single names, import first and use Data > Join Reference Values.");
        Forms.reveal(matchesField, false);
        Forms.reveal(resampleField, false);
        showChoices();
    }

    ImportOptions options() {
        return new ImportOptions(reader, settings, unit, signal, resample, references, acceptsMatches);
    }

    /** What was chosen for other files must not be applied unnoticed. The table of reference values stays. */
    void reset() {
        reader = Optional.empty();
        settings = Map.of();
        unit = Optional.empty();
        signal = Optional.empty();
        resample = false;
        acceptsMatches = false;
        settingsForm.clear();
        showChoices();
    }

    /** Gives a setting of the reader, as if the user had chosen it in its field. */
    void settle(String key, String value) {
        edit(() -> settings = options().withSetting(key, value).settings());
    }

    void show(Preview preview) {
        Detections findings = preview.findings();
        Optional<Spectra> spectra = preview.data().map(DataSet::spectra);
        foundReader = reader.isPresent()
                ? ""
                : findings.readers().stream().map(Extension::name).collect(Collectors.joining(", "));
        foundUnit = spectra.filter(read -> unit.isEmpty())
                .map(read -> unitName(read.axis().unit()))
                .orElse("");
        foundSignal = spectra.filter(read -> signal.isEmpty())
                .map(read -> Words.of(read.signal()))
                .orElse("");
        if (findings.readers().isEmpty()) {
            settingsForm.clear();
        } else {
            Extension<?> first = findings.readers().get(0);
            settingsForm.set(first, settings);
            settingsForm.hide(ImportOptions.RESAMPLE);
            for (SettingField setting : first.settings()) {
                Detections.Detected found =
                        findings.settings().getOrDefault(setting.key(), new Detections.Detected("", List.of()));
                settingsForm.suggest(setting.key(), found.value(), found.choices());
            }
        }
        Forms.reveal(resampleField, resample || preview.asksToResample());
        Forms.reveal(
                matchesField,
                references.isPresent()
                        && (acceptsMatches || !findings.unmatched().proposed().isEmpty()));
        showChoices();
    }

    void showChoices() {
        readerField.set(
                ChoiceField.withNone(Registry.all(ExtensionPoint.READERS).stream()
                        .sorted(Comparator.comparing(Extension::name))
                        .map(Extension::id)
                        .toList()),
                reader);
        unitField.set(UNITS, unit);
        signalField.set(SIGNALS, signal);
        resampleField.set(resample);
        matchesField.set(acceptsMatches);
        referencesName.set(
                references
                        .map(table -> String.valueOf(table.getFileName()))
                        .orElse("From a second table, matched by sample name."),
                references.isPresent() ? Tone.PLAIN : Tone.QUIET);
        Forms.reveal(removeReferences, references.isPresent());
    }

    private void edit(Runnable change) {
        change.run();
        listener.run();
    }

    private static String auto(String found) {
        return found.isEmpty() ? "auto" : "auto (" + found + ")";
    }

    private static String readerName(String id) {
        return Registry.all(ExtensionPoint.READERS).stream()
                .filter(reader -> reader.id().equals(id))
                .map(Extension::name)
                .findFirst()
                .orElse(id);
    }

    private static String unitName(AxisUnit unit) {
        return unit == AxisUnit.NONE ? "none" : unit.symbol();
    }
}
