package org.specwright.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.specwright.core.InputException;
import org.specwright.project.Kind;
import org.specwright.project.Project;

/** Every file chooser. The system's own cannot be driven from a test, so a test puts a stand-in here. */
public final class FileChoosers {
    /** A kind of file that a chooser offers, with endings such as "csv"; none means all files. */
    public record Filter(String name, List<String> endings) {
        public static final Filter ALL = new Filter("All files", List.of());

        public static Filter of(String name, String... endings) {
            return new Filter(name, List.of(endings));
        }

        private String patterns() {
            return endings.isEmpty()
                    ? "*"
                    : endings.stream()
                            .flatMap(ending -> Stream.of(ending, ending.toUpperCase(Locale.ROOT)))
                            .map(ending -> "*." + ending)
                            .collect(Collectors.joining(";"));
        }
    }

    private static volatile Optional<Function<String, List<Path>>> standIn = Optional.empty();
    private static String lastFolder = System.getProperty("user.home");

    private FileChoosers() {}

    /** From now on {@code answers} gets each chooser's title and returns the chosen paths; none means Cancel. */
    public static void answerWith(Function<String, List<Path>> answers) {
        standIn = Optional.of(answers);
    }

    public static Optional<Path> open(String title, Filter... filters) {
        return choose(title, () -> files(SWT.OPEN, title, "", filters)).stream().findFirst();
    }

    public static List<Path> openSeveral(String title, Filter... filters) {
        return choose(title, () -> files(SWT.OPEN | SWT.MULTI, title, "", filters));
    }

    /**
     * The user has agreed to replace a file that exists. A name typed without an ending gets its filter's. The files of
     * the project's own items are refused with an {@link InputException}.
     */
    public static Optional<Path> save(String title, String suggestedName, Filter... filters) {
        String name = suggestedName.replaceAll("[\\\\/:*?\"<>|]", "-");
        List<Path> chosen = choose(title, () -> files(SWT.SAVE, title, name, filters));
        chosen.forEach(file -> OpenProject.find().ifPresent(open -> refuseIfItem(open.project(), file)));
        return chosen.stream().findFirst();
    }

    /** Whether two paths lead to one existing file. */
    public static boolean isSame(Path one, Path other) {
        try {
            return Files.exists(one) && Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }

    public static Optional<Path> folder(String title) {
        return folder(title, Path.of(lastFolder));
    }

    public static Optional<Path> folder(String title, Path start) {
        return choose(title, () -> {
                    DirectoryDialog dialog = new DirectoryDialog(Dialogs.shell());
                    dialog.setText(title);
                    dialog.setFilterPath(start.toString());
                    return Stream.ofNullable(dialog.open()).map(Path::of).toList();
                })
                .stream()
                .findFirst();
    }

    private static void refuseIfItem(Project project, Path file) {
        Stream.concat(
                        Arrays.stream(Kind.values()).flatMap(kind -> project.items(kind).stream()),
                        project.catalogue().deleted().stream())
                .filter(item -> isSame(item.file(), file))
                .forEach(item -> {
                    throw new InputException(file + " holds the project's "
                            + item.kind().noun() + " \"" + item.name() + "\". Choose another file.");
                });
    }

    private static List<Path> choose(String title, Supplier<List<Path>> asking) {
        return standIn.map(answers -> answers.apply(title)).orElseGet(asking);
    }

    private static List<Path> files(int style, String title, String name, Filter... filters) {
        FileDialog dialog = new FileDialog(Dialogs.shell(), style);
        dialog.setText(title);
        dialog.setFilterPath(lastFolder);
        dialog.setFileName(name);
        dialog.setOverwrite(true);
        dialog.setFilterNames(Arrays.stream(filters).map(Filter::name).toArray(String[]::new));
        dialog.setFilterExtensions(Arrays.stream(filters).map(Filter::patterns).toArray(String[]::new));
        // On GTK, openDialog() throws if the user presses Escape or closes the window.
        if (dialog.open() == null) {
            return List.of();
        }
        lastFolder = dialog.getFilterPath();
        List<Path> chosen = Arrays.stream(dialog.getFileNames())
                .map(Path.of(lastFolder)::resolve)
                .toList();
        return style == SWT.SAVE && filters.length > 0
                ? withEnding(chosen.get(0), filters[Math.max(0, dialog.getFilterIndex())], title)
                : chosen;
    }

    private static List<Path> withEnding(Path typed, Filter filter, String title) {
        if (filter.endings().isEmpty() || typed.getFileName().toString().matches(".*\\.\\p{Alpha}\\p{Alnum}*")) {
            return List.of(typed);
        }
        Path file = Path.of(typed + "." + filter.endings().get(0));
        return !Files.exists(file) || Dialogs.confirm(title, file + " exists. Replace it?", "Replace")
                ? List.of(file)
                : List.of();
    }
}
