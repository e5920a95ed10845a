package org.specwright.ui.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.specwright.core.registry.Registry;
import org.specwright.core.store.SpreadsheetText;
import org.specwright.export.Exporters;
import org.specwright.model.ModelFile;
import org.specwright.model.profile.Profile;
import org.specwright.ui.Dialogs;
import org.specwright.ui.FileChoosers;
import org.specwright.ui.ReportOutlet;
import org.specwright.ui.StatusLine;
import org.specwright.ui.parts.Background;

/** Writes the model or the report of an editor to a file that the user chooses. */
public final class Exports {
    public static final FileChoosers.Filter MODELS = FileChoosers.Filter.of("Specwright models", ModelFile.EXTENSION);

    private Exports() {}

    public static void model(ModelPart editor) {
        String title = "Export Model";
        if (editor.saveDataFirst(title)) {
            Background.modal(title, editor.model())
                    .ifPresent(
                            model -> FileChoosers.save(title, editor.item().name() + "." + ModelFile.EXTENSION, MODELS)
                                    .ifPresent(file -> {
                                        ModelFile.write(model, file);
                                        StatusLine.sayWritten(file);
                                    }));
        }
    }

    public static void report(ModelPart editor, ReportOutlet outlet) {
        if (editor.saveDataFirst(outlet.title())) {
            outlet.send(editor.getTitle(), editor.report());
        }
    }

    public static void forOtherPrograms(ModelPart editor) {
        String title = "Export for Other Programs";
        if (!editor.saveDataFirst(title)) {
            return;
        }
        FileChoosers.Filter[] forms = Registry.all(Exporters.POINT).stream()
                .map(each -> FileChoosers.Filter.of(each.name(), Exporters.endingOf(each)))
                .sorted(Comparator.comparing(FileChoosers.Filter::name))
                .toArray(FileChoosers.Filter[]::new);
        Background.modal(title, editor.model())
                .map(Profile::from)
                .ifPresent(model -> FileChoosers.save(
                                title,
                                editor.item().name() + "." + forms[0].endings().get(0),
                                forms)
                        .flatMap(file -> Background.modal(title, progress -> {
                            List<String> notes = new ArrayList<>(List.of("Wrote " + file + "."));
                            SpreadsheetText.write(file, Exporters.content(model, file, notes::add));
                            return String.join("\n\n", notes);
                        }))
                        .ifPresent(said -> Dialogs.inform(title, said)));
    }
}
