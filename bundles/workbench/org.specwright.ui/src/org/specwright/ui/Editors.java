package org.specwright.ui;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.specwright.core.InputException;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.records.Right;
import org.specwright.ui.parts.Background;

/** Opens, finds and closes the editors of items. */
public final class Editors {
    public static final String PROJECT_VIEW = "org.specwright.ui.views.project";
    public static final String HISTORY_VIEW = "org.specwright.ui.views.history";

    /** The event that asks the field with the focus to hand over its text, since saving takes no focus from it. */
    public static final int FINISH_TYPING = 1002;

    private static Optional<Background> reading = Optional.empty();

    private Editors() {}

    public static void finishTyping() {
        if (Display.getCurrent().getFocusControl() instanceof Text field) {
            field.notifyListeners(FINISH_TYPING, new Event());
        }
    }

    /** Shows an item in its editor and perspective. */
    public static void open(Item item) {
        open(item, Stage.of(item));
    }

    public static void validate(Item model) {
        open(model, Stage.VALIDATE);
    }

    /** In its usual editor, if it has none at that stage. */
    public static void open(Item item, Stage stage) {
        EditorBinding.of(item, stage.perspectiveId())
                .or(() -> EditorBinding.offeredFor(item).stream().findFirst())
                .ifPresentOrElse(
                        binding -> open(item, binding),
                        () -> Dialogs.inform(
                                "Cannot open " + item.name(),
                                "No editor for a " + item.kind().noun() + " is installed."));
    }

    /** A large data set is read in the background first, and its editor opens only then. */
    public static void open(Item item, EditorBinding binding) {
        Dialogs.attempt("Cannot open " + item.name(), () -> {
            requireSight();
            if (OpenProject.get().copies().isSlowToRead(item)) {
                openWhenRead(item, binding);
                return;
            }
            // Read here, so that a damaged file gives a message and no empty editor.
            EditorEdits.read(item);
            showPerspective(binding.perspective());
            open(new ItemInput(item), binding.editorId());
        });
    }

    /** Whether the perspective has a place for editors. One without keeps them open, but out of sight. */
    public static boolean areInSight() {
        return page().filter(IWorkbenchPage::isEditorAreaVisible).isPresent();
    }

    /** Refuses an operator whatever shows the project's items. */
    public static void requireSight() {
        if (!OpenProject.showsItems()) {
            OpenProject.get().project().trail().access().require(Right.INSPECT);
        }
    }

    public static void open(IEditorInput input, String editorId) {
        requireSight();
        if (!areInSight()) {
            showPerspective(Stage.EXPLORE.perspectiveId());
        }
        try {
            page().orElseThrow()
                    .openEditor(input, editorId, true, IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
        } catch (PartInitException e) {
            throw new InputException("The plug-in with the editor " + editorId + " is not installed.", e);
        }
    }

    /** Does nothing if there is no such perspective. */
    public static void showPerspective(String id) {
        IPerspectiveDescriptor perspective =
                PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(id);
        if (perspective != null && Perspectives.isAllowed(id)) {
            page().ifPresent(page -> page.setPerspective(perspective));
        }
    }

    /** Absent while the window is being opened or closed. */
    public static Optional<IWorkbenchPage> page() {
        return PlatformUI.isWorkbenchRunning()
                ? Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                        .findFirst()
                        .map(IWorkbenchWindow::getActivePage)
                : Optional.empty();
    }

    /** The item of the editor in front. */
    public static Optional<Item> active() {
        return page().map(IWorkbenchPage::getActiveEditor)
                .flatMap(editor -> editor.getEditorInput() instanceof OnItem input ? input.item() : Optional.empty());
    }

    /** What the user is working on: the item selected in the tree if they are there, or else the active editor's. */
    public static Optional<Item> current() {
        Optional<Item> selected = page().flatMap(
                        page -> page.getSelection(PROJECT_VIEW) instanceof IStructuredSelection selection
                                        && selection.getFirstElement() instanceof Item item
                                ? item.project().find(item.id())
                                : Optional.empty());
        return isInTree() ? selected.or(Editors::active) : active().or(() -> selected);
    }

    /** The data set behind the current item, or else the project's first. */
    public static Optional<Item> currentDataSet() {
        return current()
                .flatMap(Item::dataSetBehind)
                .or(() -> OpenProject.find()
                        .flatMap(open ->
                                open.project().items(Kind.DATA_SET).stream().findFirst()));
    }

    public static boolean isOpen(Item item) {
        return count(item) > 0;
    }

    /** Lets the user save or drop the edits of some items. Returns false if they cancel. */
    public static boolean settle(Predicate<Item> which) {
        return settleEdits(edited -> which.test(edited.item()));
    }

    /** What leaves the window names its data by file, so that file must hold them. False if the user declines. */
    public static boolean saveFirst(String title, List<Item> dataSets) {
        OpenProject project = OpenProject.get();
        return dataSets.stream()
                .distinct()
                .filter(project::isDirty)
                .allMatch(data -> Dialogs.confirm(
                                title,
                                "The data set \"" + data.name() + "\" has unsaved changes. It has to be saved first, "
                                        + "so that the model can be rebuilt from it.",
                                "Save")
                        && project.save(data));
    }

    /** Closes, without asking, the editors of some items and those whose item is gone. */
    public static void close(Predicate<Item> which) {
        IEditorReference[] editors =
                matching(input -> input.item().map(which::test).orElse(true));
        page().ifPresent(page -> page.closeEditors(editors, false));
    }

    static boolean settleEdits(Predicate<Edited> which) {
        finishTyping();
        WorkingCopies copies = OpenProject.get().copies();
        List<Edited> unsaved = copies.unsaved().stream().filter(which).toList();
        return Dialogs.settle(copies, unsaved, () -> unsaved.stream().allMatch(copies::save));
    }

    static int count(Item item) {
        return matching(new ItemInput(item)::equals).length;
    }

    public static boolean isInTree() {
        return page().map(IWorkbenchPage::getActivePartReference)
                .filter(part -> part.getId().equals(PROJECT_VIEW))
                .isPresent();
    }

    public static void showView(String id) {
        requireSight();
        try {
            page().orElseThrow().showView(id);
        } catch (PartInitException e) {
            throw new InputException("The plug-in with the view " + id + " is not installed.", e);
        }
    }

    private static void openWhenRead(Item item, EditorBinding binding) {
        OpenProject project = OpenProject.get();
        Item dataSet = item.dataSet();
        String title = "Cannot open " + item.name();
        String task = "Reading " + dataSet.name();
        Background background = reading.orElseGet(
                () -> new Background(page().orElseThrow().getWorkbenchWindow().getShell()));
        reading = Optional.of(background);
        background.run(
                progress -> {
                    progress.report(task, 0);
                    return project.project().readData(dataSet);
                },
                read -> {
                    if (OpenProject.find().equals(Optional.of(project)) && item.exists()) {
                        project.copies().offer(dataSet, read);
                        open(item, binding);
                    }
                },
                failure -> Dialogs.error(title, failure));
    }

    private static IEditorReference[] matching(Predicate<ItemInput> wanted) {
        return page().stream()
                .flatMap(page -> Arrays.stream(page.getEditorReferences()))
                .filter(editor -> input(editor).filter(wanted).isPresent())
                .toArray(IEditorReference[]::new);
    }

    private static Optional<ItemInput> input(IEditorReference editor) {
        try {
            return editor.getEditorInput() instanceof ItemInput input ? Optional.of(input) : Optional.empty();
        } catch (PartInitException ofAnUninstalledPlugin) {
            return Optional.empty();
        }
    }
}
