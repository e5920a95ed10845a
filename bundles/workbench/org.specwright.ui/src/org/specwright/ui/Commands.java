package org.specwright.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.specwright.core.InputException;
import org.specwright.project.Item;

/** The commands that this bundle puts in the menus and other bundles carry out. */
public final class Commands {
    public static final String IMPORT = "org.specwright.ui.import";
    static final String NEW_MODEL = "org.specwright.ui.newModel";

    private static final String PATHS = "paths";
    private static final String DATA_SET = "dataSet";

    /** The one character that no path can hold. */
    private static final String BETWEEN_PATHS = "\0";

    private Commands() {}

    /** With no paths, the user is asked for them. */
    public static void importFiles(List<Path> paths) {
        execute(IMPORT, Map.of(PATHS, paths.stream().map(Path::toString).collect(Collectors.joining(BETWEEN_PATHS))));
    }

    public static void newModel(Item dataSet) {
        execute(NEW_MODEL, Map.of(DATA_SET, dataSet.dataSet().id()));
    }

    public static void newProfile(Item dataSet) {
        execute(
                "org.specwright.ui.newProfile",
                Map.of(DATA_SET, dataSet.dataSet().id()));
    }

    /** The files and folders that were handed to {@link #IMPORT}; there may be none. */
    public static List<Path> paths(ExecutionEvent event) {
        String joined = Objects.requireNonNullElse(event.getParameter(PATHS), "");
        return joined.isEmpty()
                ? List.of()
                : Arrays.stream(joined.split(BETWEEN_PATHS)).map(Path::of).toList();
    }

    /** The data set for a new model or profile: the one that was named, or else the one that the user is working on. */
    public static Item dataSet(ExecutionEvent event) {
        Editors.requireSight();
        return Optional.ofNullable(event.getParameter(DATA_SET))
                .flatMap(OpenProject.get().project()::find)
                .or(Editors::currentDataSet)
                .orElseThrow(() -> new InputException("A model needs a data set. Import spectra first."));
    }

    /** Runs any command, and shows why if it cannot be run. */
    public static void execute(String id, Map<String, String> parameters) {
        ICommandService commands =
                Objects.requireNonNull(PlatformUI.getWorkbench().getService(ICommandService.class));
        IHandlerService handlers =
                Objects.requireNonNull(PlatformUI.getWorkbench().getService(IHandlerService.class));
        try {
            handlers.executeCommand(ParameterizedCommand.generateCommand(commands.getCommand(id), parameters), null);
        } catch (CommandException e) {
            Dialogs.error("Specwright", e.getCause() instanceof InputException cause ? cause : e);
        }
    }
}
