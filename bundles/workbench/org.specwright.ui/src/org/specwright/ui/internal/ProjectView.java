package org.specwright.ui.internal;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.part.ViewPart;
import org.specwright.core.text.Words;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Outdated;
import org.specwright.project.Project;
import org.specwright.ui.Commands;
import org.specwright.ui.Dialogs;
import org.specwright.ui.EditorBinding;
import org.specwright.ui.Editors;
import org.specwright.ui.Icons;
import org.specwright.ui.OpenProject;
import org.specwright.ui.Theme;
import org.specwright.ui.parts.Background;

/** The open project as a tree, or a hint at what to do while there is nothing to show. */
@NonNullByDefault({})
public final class ProjectView extends ViewPart {
    private final StackLayout stack = new StackLayout();
    private final ProjectTree nodes = new ProjectTree();
    private TreeViewer viewer;
    private Background survey;
    private Control noProject;
    private Control noData;

    @Override
    public void createPartControl(Composite parent) {
        parent.setLayout(stack);
        noProject = hint(parent, "No project is open.", "New Project…", NewProjectDialog::ask);
        button((Composite) noProject, "Open Project…", ProjectActions::chooseProject);
        noData = hint(
                parent,
                "This project is empty. Import spectra, or drop their files on this window.",
                "Import Spectra…",
                () -> Commands.importFiles(List.of()));

        viewer = new TreeViewer(parent, SWT.SINGLE);
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(nodes);
        viewer.setLabelProvider(nodes);
        ColumnViewerToolTipSupport.enableFor(viewer);
        viewer.addOpenListener(event -> open(selected()));
        viewer.getTree().addListener(SWT.KeyDown, event -> press(event.keyCode));
        getSite().setSelectionProvider(viewer);

        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(this::fill);
        viewer.getTree().setMenu(menu.createContextMenu(viewer.getTree()));
        getSite().registerContextMenu(menu, viewer);

        survey = new Background(parent);
        OpenProject.onChange(parent, this::refresh);
        OpenProject.onEdit(parent, viewer::refresh);
        Theme.onChange(parent, viewer::refresh);
        EditorChanges.onChange(parent, this::followEditor);
        refresh();
    }

    @Override
    public void setFocus() {
        stack.topControl.setFocus();
    }

    private void refresh() {
        Project project = OpenProject.find().isPresent() ? OpenProject.get().project() : null;
        if (viewer.getInput() == project) {
            viewer.refresh();
        } else {
            viewer.setInput(project);
            survey.cancel();
            OpenProject.find().ifPresent(this::lookForOutdatedModels);
        }
        if (project == null) {
            stack.topControl = noProject;
        } else {
            Arrays.stream(nodes.getElements(project))
                    .filter(node -> node != ProjectTree.Group.DELETED)
                    .forEach(node -> viewer.setExpandedState(node, true));
            stack.topControl = nodes.getElements(project).length == 0 ? noData : viewer.getTree();
        }
        noData.getParent().layout();
    }

    private void lookForOutdatedModels(OpenProject open) {
        survey.run(
                progress -> Outdated.modelsOf(open.project(), progress),
                models -> {
                    open.copies().foundOutdated(models);
                    viewer.refresh();
                },
                loggedAlready -> {});
    }

    private void followEditor() {
        viewer.refresh();
        if (getSite().getPage().getActivePart() != this) {
            Editors.active().ifPresent(item -> viewer.setSelection(new StructuredSelection(item)));
        }
    }

    private Object selected() {
        return viewer.getStructuredSelection().getFirstElement();
    }

    /** Not bound for the whole window, where these keys edit cells. */
    private void press(int key) {
        if (selected() instanceof Item item && !ProjectTree.isDeleted(item)) {
            if (key == SWT.DEL) {
                ProjectActions.delete(item);
            } else if (key == SWT.F2 && item.kind() != Kind.PUBLISHED) {
                ProjectActions.rename(item);
            }
        }
    }

    private void open(Object node) {
        if (node instanceof ProjectTree.NoModel empty) {
            Commands.newModel(empty.dataSet());
        } else if (node instanceof ProjectTree.Group) {
            viewer.setExpandedState(node, !viewer.getExpandedState(node));
        } else if (node instanceof Item item && !ProjectTree.isDeleted(item)) {
            Editors.open(item);
        } else if (node instanceof Item item
                && Dialogs.confirm("Restore", "\"" + item.name() + "\" is deleted. Restore it?", "Restore")) {
            ProjectActions.restore(item);
        }
    }

    private void fill(IMenuManager menu) {
        if (selected() instanceof Item item) {
            boolean changeable = item.kind() != Kind.PUBLISHED;
            if (ProjectTree.isDeleted(item)) {
                add(menu, "&Restore", "undo", () -> ProjectActions.restore(item));
                add(menu, "&Erase from Disk…", "deleted", () -> ProjectActions.erase(item))
                        .setEnabled(changeable);
                menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
                return;
            }
            add(menu, "&Open", Words.of(item.kind()), () -> Editors.open(item));
            MenuManager others = new MenuManager("Open Wit&h");
            EditorBinding.offeredFor(item)
                    .forEach(binding -> others.add(MenuLists.item(
                            binding.editor().getLabel(),
                            binding.editor().getImageDescriptor(),
                            () -> Editors.open(item, binding))));
            menu.add(others);
            if (item.kind() == Kind.MODEL) {
                add(menu, "&Validate", "validate", () -> Editors.validate(item));
                add(menu, "D&uplicate", "copy", () -> ProjectActions.duplicate(item));
            } else if (item.kind() == Kind.PROFILE) {
                add(menu, "&Validate", "validate", () -> Editors.validate(item));
            } else if (item.kind() == Kind.DATA_SET) {
                add(menu, "New &Model…", "new-model", () -> Commands.newModel(item));
                add(menu, "New &Profile…", "profile", () -> Commands.newProfile(item));
            }
            menu.add(new Separator());
            add(menu, "&Rename…", "rename", () -> ProjectActions.rename(item)).setEnabled(changeable);
            add(menu, "&Delete…", "deleted", () -> ProjectActions.delete(item));
            menu.add(new Separator());
        }
        add(menu, "&Import Spectra…", "import", () -> Commands.importFiles(List.of()));
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    }

    private static Action add(IMenuManager menu, String text, String icon, Runnable work) {
        Action action = new Action(text, Icons.descriptor(icon)) {
            @Override
            public void run() {
                Dialogs.attempt("Specwright", work);
            }
        };
        menu.add(action);
        return action;
    }

    private static Composite hint(Composite parent, String text, String action, Runnable work) {
        Composite hint = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(12, 16).spacing(0, 10).applyTo(hint);
        Label label = WidgetFactory.label(SWT.WRAP).text(text).create(hint);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
        Theme.colour(label, Theme::muted);
        button(hint, action, work);
        return hint;
    }

    private static void button(Composite parent, String text, Runnable work) {
        WidgetFactory.button(SWT.PUSH)
                .text(text)
                .onSelect(event -> work.run())
                .layoutData(GridDataFactory.fillDefaults().create())
                .create(parent);
    }
}
