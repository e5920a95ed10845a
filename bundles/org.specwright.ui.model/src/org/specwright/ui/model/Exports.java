package org.specwright.ui.model;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.store.WholeFile;
import org.specwright.modelling.ModelFile;
import org.specwright.project.Kind;
import org.specwright.project.Project;
import org.specwright.ui.Background;
import org.specwright.ui.FileChoosers;
import org.specwright.ui.OpenProject;

/** Writes the model or the report of an editor to a file that the user chooses. */
public final class Exports {
    public static final FileChoosers.Filter MODELS = FileChoosers.Filter.of("Specwright models", ModelFile.EXTENSION);

    private static final String REPORT = "Export Report";

    private Exports() {}

    public static void model(ModelPart editor) {
        String title = "Export Model";
        if (editor.saveDataFirst(title)) {
            Background.modal(title, editor.model())
                    .ifPresent(model -> target(title, editor.item().name() + "." + ModelFile.EXTENSION, MODELS)
                            .ifPresent(file -> ModelFile.write(model, file)));
        }
    }

    public static void report(ModelPart editor) {
        if (editor.saveDataFirst(REPORT)) {
            report(editor.getTitle(), editor.report());
        }
    }

    /** @param name suggested for the file, without its ending */
    public static void report(String name, Function<Progress, String> report) {
        Background.modal(REPORT, report)
                .ifPresent(html -> target(REPORT, name + ".html", FileChoosers.Filter.of("Web pages", "html"))
                        .ifPresent(file ->
                                WholeFile.write(file, out -> out.write(html.getBytes(StandardCharsets.UTF_8)))));
    }

    /** Asks where to write. The files of the project's own items are refused, since a published one must not change. */
    public static Optional<Path> target(String title, String suggestedName, FileChoosers.Filter filter) {
        Optional<Path> chosen = FileChoosers.save(title, suggestedName, filter);
        Project project = OpenProject.get().project();
        chosen.filter(Files::exists)
                .ifPresent(file -> Stream.concat(
                                Arrays.stream(Kind.values()).flatMap(kind -> project.items(kind).stream()),
                                project.deleted().stream())
                        .filter(item -> isSame(item.file(), file))
                        .forEach(item -> {
                            throw new InputException(file + " holds the project's "
                                    + item.kind().noun() + " \"" + item.name() + "\". Choose another file.");
                        }));
        return chosen;
    }

    /** Whether two paths lead to one existing file. */
    public static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }
}
