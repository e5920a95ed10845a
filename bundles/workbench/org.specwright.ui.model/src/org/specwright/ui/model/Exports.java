package org.specwright.ui.model;

import org.specwright.model.ModelFile;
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
}
