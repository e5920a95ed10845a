package org.specwright.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;
import org.specwright.example.Example;
import org.specwright.project.Names;
import org.specwright.project.Project;
import org.specwright.ui.parts.Background;

/** Changes which project the window shows, asking before anything is lost, and remembers the recent ones. */
public final class Projects {
    private static final String OWN_PROJECT = "My project";
    private static final String RECENT = "recentProject";
    private static final int MOST_RECENT = 8;

    private Projects() {}

    /** Where the example and new projects go. Without the launcher, as in tests, nothing goes to the home folder. */
    public static Path home() {
        String chosen = System.getenv("SPECWRIGHT_PROJECTS");
        if (chosen != null && !chosen.isBlank()) {
            return Path.of(chosen).toAbsolutePath();
        }
        if (!Preference.GENERAL.get().folder().isBlank()) {
            return Path.of(Preference.GENERAL.get().folder().strip());
        }
        return System.getProperty("specwright.dropins") == null
                ? Platform.getLocation().toPath().resolve("projects")
                : usualHome();
    }

    /** On Windows that is among the documents, unless an earlier release has made it in the home folder. */
    private static Path usualHome() {
        Path plain = Path.of(System.getProperty("user.home"), "Specwright");
        return Files.exists(plain) || !Platform.OS.isWindows()
                ? plain
                : javax.swing.filechooser.FileSystemView.getFileSystemView()
                        .getDefaultDirectory()
                        .toPath()
                        .resolve("Specwright");
    }

    /** Each of these returns false if the user cancelled or was shown an error; the open project then stays. */
    public static boolean open(Path folder) {
        return isOpen(folder) || switchTo(() -> Project.open(folder));
    }

    public static boolean create(Path folder, String name) {
        return settleUnsaved() && switchTo(() -> Project.create(folder, name));
    }

    /** Opens the example, which is generated if it is not there. */
    public static boolean openExample() {
        return Project.exists(exampleFolder())
                ? open(exampleFolder())
                : switchTo(() -> Example.create(exampleFolder()));
    }

    /** Opens the project of a user who has not chosen one, which is created if it is not there. */
    public static boolean openOwn() {
        Path folder = home().resolve(Names.stem(OWN_PROJECT));
        return Project.exists(folder) ? open(folder) : create(folder, OWN_PROJECT);
    }

    public static Path exampleFolder() {
        return home().resolve("example");
    }

    public static boolean isOpen(Path folder) {
        return OpenProject.find()
                .filter(open -> FileChoosers.isSame(open.project().folder(), folder))
                .isPresent();
    }

    /** Shows a project, or none, without asking. */
    public static void show(Optional<Project> project) {
        Editors.close(item -> true);
        project.ifPresent(opened -> remember(opened.folder()));
        OpenProject.replace(project);
    }

    /** Lets the user save or drop all unsaved edits. Returns false if they want to go on working instead. */
    public static boolean settleUnsaved() {
        Editors.finishTyping();
        return OpenProject.find()
                .map(OpenProject::copies)
                .map(copies -> Dialogs.settle(copies, copies.unsaved(), copies::saveAll))
                .orElse(true);
    }

    /** The latest first, including those that have since been moved or removed. */
    public static List<Path> recent() {
        return IntStream.range(0, MOST_RECENT)
                .mapToObj(i -> preferences().get(RECENT + i, ""))
                .filter(folder -> !folder.isEmpty())
                .map(Path::of)
                .toList();
    }

    private static boolean switchTo(Supplier<Project> opening) {
        // Opened first, so that nobody drops their edits for a project that turns out to be locked.
        Optional<Project> next = Background.modal("Opening the project", progress -> opening.get());
        if (next.isPresent() && settleUnsaved()) {
            show(next);
            return true;
        }
        next.ifPresent(unwanted -> {
            unwanted.close();
            unwanted.trail().access().signOut();
        });
        return false;
    }

    private static void remember(Path folder) {
        List<Path> folders = Stream.concat(Stream.of(folder), recent().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList();
        try {
            for (int i = 0; i < folders.size(); i++) {
                preferences().put(RECENT + i, folders.get(i).toString());
            }
            preferences().flush();
        } catch (BackingStoreException e) {
            Dialogs.log(e);
        }
    }

    private static Preferences preferences() {
        return InstanceScope.INSTANCE.getNode("org.specwright.ui");
    }
}
