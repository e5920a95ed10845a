package org.specwright.ui.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.part.EditorPart;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;
import org.specwright.ui.Icons;
import org.specwright.ui.OpenProject;
import org.specwright.ui.Perspectives;
import org.specwright.ui.Projects;
import org.specwright.ui.Theme;

/** The first thing a new user sees: where to start, and the stages of the work. */
@NonNullByDefault({})
public final class WelcomePage extends EditorPart {
    private static final int COLUMN = 250;
    private static final int NARROW_COLUMN = 180;
    private static final int GAP = 32;
    private static final int RECENT_SHOWN = 4;

    private ScrolledComposite scroller;
    private List<Path> listed = List.of();

    static void open() {
        Editors.open(WelcomeInput.INSTANCE, "org.specwright.ui.editors.welcome");
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        // Later, since one of the page's own buttons may be what changed the project.
        Runnable rebuild = () -> parent.getDisplay().asyncExec(this::build);
        OpenProject.onChange(scroller, () -> {
            if (!otherProjects().equals(listed)) {
                rebuild.run();
            }
        });
        Theme.onChange(scroller, rebuild);
        build();
    }

    private void build() {
        if (scroller.isDisposed()) {
            return;
        }
        Arrays.stream(scroller.getChildren()).forEach(Control::dispose);
        Composite page = new Composite(scroller, SWT.NONE);
        page.setBackground(Theme.surface());
        page.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults().margins(GAP, GAP).applyTo(page);
        Composite body = new Composite(page, SWT.NONE);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .applyTo(body);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .equalWidth(true)
                .spacing(GAP, 22)
                .applyTo(body);

        heading(body);
        Composite starts = wide(new Composite(body, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(4).spacing(12, 0).applyTo(starts);
        start(
                starts,
                "Open the example",
                Icons.image("explore"),
                ProjectActions::showExample,
                "Simulated spectra of grain, with a ready model and three outliers to find.");
        start(
                starts,
                "Import spectra",
                Icons.image("import"),
                ProjectActions::importIntoOwnProject,
                "Read tables, JCAMP-DX or instrument files into a project of your own.");
        Perspectives.installed().stream()
                .filter(perspective -> perspective.getId().equals(Perspectives.INSTRUMENT))
                .forEach(perspective -> start(
                        starts,
                        "Connect an instrument",
                        Perspectives.icon(perspective),
                        () -> Editors.showPerspective(perspective.getId()),
                        "Calibrate, test and measure, or try it all on the simulator."));
        start(
                starts,
                "Open a project",
                Icons.image("folder"),
                ProjectActions::chooseProject,
                "A project is a folder with data sets, models and their history.");
        wide(WidgetFactory.label(SWT.SEPARATOR | SWT.HORIZONTAL).create(body));
        List<IPerspectiveDescriptor> stages = Perspectives.installed();
        stages.forEach(stage -> describe(body, stages.indexOf(stage) + 1, stage));
        listed = otherProjects();
        recent(body, listed);

        scroller.setContent(page);
        scroller.setMinSize(page.computeSize(SWT.DEFAULT, SWT.DEFAULT));
    }

    private static void heading(Composite body) {
        Composite heading = wide(new Composite(body, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(18, 0).applyTo(heading);
        Label logo = WidgetFactory.label(SWT.NONE).image(Icons.image("logo")).create(heading);
        GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
        WidgetFactory.label(SWT.NONE)
                .text("Specwright")
                .font(Theme.heading(14))
                .foreground(Theme.text())
                .create(heading);
        WidgetFactory.label(SWT.NONE)
                .text("From NIR spectra to a validated model")
                .foreground(Theme.muted())
                .create(heading);
        wide(WidgetFactory.label(SWT.NONE).image(Icons.image("banner")).create(body));
    }

    private static void start(Composite body, String action, Image icon, Runnable work, String explanation) {
        Composite column = column(body);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(column);
        WidgetFactory.button(SWT.PUSH)
                .text(action)
                .image(icon)
                .font(Theme.heading(1))
                .onSelect(event -> Dialogs.attempt(action, work))
                .layoutData(GridDataFactory.fillDefaults()
                        .grab(true, false)
                        .hint(SWT.DEFAULT, 48)
                        .create())
                .create(column);
        explain(column, explanation, NARROW_COLUMN);
    }

    private static void describe(Composite body, int number, IPerspectiveDescriptor perspective) {
        Composite column = column(body);
        WidgetFactory.label(SWT.NONE)
                .text(number + "  " + perspective.getLabel())
                .font(Theme.heading(1))
                .foreground(Theme.accent())
                .create(column);
        explain(column, Dialogs.literal(Objects.requireNonNullElse(perspective.getDescription(), "")), COLUMN);
    }

    private static List<Path> otherProjects() {
        return RecentProjects.existing().stream()
                .filter(folder -> !Projects.isOpen(folder))
                .limit(RECENT_SHOWN)
                .toList();
    }

    private static void recent(Composite body, List<Path> folders) {
        if (folders.isEmpty()) {
            return;
        }
        Composite list = wide(column(body));
        WidgetFactory.label(SWT.NONE)
                .text("Recent projects")
                .foreground(Theme.text())
                .font(Theme.heading(1))
                .create(list);
        for (Path folder : folders) {
            Link link = new Link(list, SWT.NONE);
            // A link's text is markup, and has no escape for an angle bracket.
            link.setText("<a>" + Dialogs.literal(RecentProjects.nameOf(folder)).replace('<', '‹') + "</a>");
            link.setToolTipText(Dialogs.literal(folder.toString()));
            link.setLinkForeground(Theme.accent());
            link.addListener(SWT.Selection, event -> ProjectActions.open(folder));
        }
    }

    private static Composite column(Composite body) {
        Composite column = new Composite(body, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(column);
        GridLayoutFactory.fillDefaults().spacing(0, 8).applyTo(column);
        return column;
    }

    private static void explain(Composite column, String text, int width) {
        WidgetFactory.label(SWT.WRAP)
                .text(text)
                .foreground(Theme.muted())
                .layoutData(
                        GridDataFactory.fillDefaults().hint(width, SWT.DEFAULT).create())
                .create(column);
    }

    private static <C extends Control> C wide(C control) {
        GridDataFactory.fillDefaults().span(3, 1).applyTo(control);
        return control;
    }

    @Override
    public void setFocus() {
        scroller.setFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // The page holds nothing to save.
    }

    @Override
    public void doSaveAs() {
        // The page holds nothing to save.
    }
}
