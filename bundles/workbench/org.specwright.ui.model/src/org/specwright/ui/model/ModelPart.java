package org.specwright.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.model.Analyser;
import org.specwright.model.Calibrated;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.ui.Editors;
import org.specwright.ui.ItemEditor;
import org.specwright.ui.editors.forms.Forms;

/** An editor with a column of choices on the left and their live results on the right. */
public abstract class ModelPart extends ItemEditor {
    private static final int COLUMN_CHARACTERS = 37;

    private Optional<Composite> choices = Optional.empty();
    private Optional<Composite> results = Optional.empty();
    private boolean behind;

    /** Fills the column and the area beside it, which has a {@link FillLayout}. */
    protected abstract void createContent(Composite column, Composite area);

    /** Brings the results up to date with the choices. */
    protected abstract void recalculate();

    /** The model that is shown, as work for any thread. */
    public abstract Function<Progress, ? extends Analyser> model();

    /** The HTML report of what is shown, as work for any thread. */
    public abstract Function<Progress, String> report();

    /** The commands that work out what is shown, as work for any thread. */
    public Function<Progress, Script> script() {
        return model().andThen(model -> {
            if (!(model instanceof Calibrated fitted)) {
                throw new InputException("Copy the command of each of its models, and link those with hierarchy.");
            }
            Script script = new Script();
            script.model(item(), fitted);
            return script;
        });
    }

    /** The project's data sets that {@link #model} is built from. */
    protected List<Item> dataSets() {
        return item().kind() == Kind.MODEL ? List.of(item().dataSet()) : List.of();
    }

    @Override
    protected final void createContent(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(page);
        Composite column = Forms.scrollingColumn(page);
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .hint(Forms.widthOf(page, COLUMN_CHARACTERS), 1)
                .applyTo(column.getParent());
        GridDataFactory.fillDefaults().applyTo(new Label(page, SWT.SEPARATOR | SWT.VERTICAL));
        Composite area = new Composite(page, SWT.NONE);
        area.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(area);
        choices = Optional.of(column);
        results = Optional.of(area);
        createContent(column, area);
        catchUpWhenShown(page);
        recalculate();
    }

    @Override
    public void setFocus() {
        results.ifPresentOrElse(Composite::setFocus, super::setFocus);
    }

    /** Recalculates now, or if the editor is hidden, when it next comes to the front. */
    protected final void invalidate() {
        behind = !getSite().getPage().isPartVisible(this);
        if (!behind && getEditorInput().exists()) {
            recalculate();
        }
    }

    /** Takes what is being typed, and refuses to go on while a field says something else than the model does. */
    public final void requireValidChoices() {
        Forms.requireAccepted(choices.orElseThrow(() -> new InputException("The model cannot be read.")));
    }

    /** For what is about to leave the window. False if the user declines. */
    public final boolean saveDataFirst(String title) {
        requireValidChoices();
        return Editors.saveFirst(title, dataSets());
    }

    private void catchUpWhenShown(Composite owner) {
        IPartListener2 listener = new IPartListener2() {
            @Override
            public void partVisible(@Nullable IWorkbenchPartReference part) {
                if (behind
                        && part != null
                        && part.getPart(false) == ModelPart.this
                        && getEditorInput().exists()) {
                    behind = false;
                    recalculate();
                }
            }
        };
        IWorkbenchPage page = getSite().getPage();
        page.addPartListener(listener);
        owner.addListener(SWT.Dispose, event -> page.removePartListener(listener));
    }
}
