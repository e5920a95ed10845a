package org.specwright.ui.editors.forms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.specwright.core.InputException;
import org.specwright.core.PluginException;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.DataSet;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.ui.Icons;

/** A chain of pretreatment steps: the list, the form of the selected step, and the whole chain as a line of text. */
public final class StepList extends Composite {
    private static final ExtensionPoint<?> STEPS = ExtensionPoint.PREPROCESSORS;

    /** Ranges are cut out last, so that the steps before them see the whole spectrum. */
    private static final String STAYS_LAST = "range";

    private final Consumer<List<Call>> listener;
    private final Table table;
    private final ToolItem up;
    private final ToolItem down;
    private final ToolItem remove;
    private final Remark formCaption;
    private final SettingsForm form;
    private final TextField<List<Call>> line;
    private final Button offer;
    private Optional<Call> offered = Optional.empty();
    private List<Call> steps = List.of();
    private int selected = -1;

    public StepList(Composite parent, Consumer<List<Call>> listener) {
        super(parent, SWT.NONE);
        this.listener = listener;
        Forms.stack(this);
        Composite buttons = Forms.column(this);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(buttons);
        Button add = new Button(buttons, SWT.PUSH);
        add.setText("Add step ▾");
        add.setMenu(StepMenu.of(add, this::add));
        add.addListener(SWT.Selection, event -> Forms.popUp(add.getMenu(), buttons, add.getBounds()));
        ToolBar bar = new ToolBar(buttons, SWT.FLAT | SWT.RIGHT);
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .grab(true, false)
                .applyTo(bar);
        up = tool(bar, "up", "Move the step up", () -> move(-1));
        down = tool(bar, "down", "Move the step down", () -> move(1));
        remove = tool(bar, "remove", "Remove the step", this::remove);

        offer = Forms.button(
                this, "", "add", () -> offered.ifPresent(step -> edit(0, changed -> changed.add(0, step))));
        offer.setToolTipText(
                "The files of these spectra say that they may need this step. It goes in front of the others.");
        Forms.reveal(offer, false);

        table = new Table(this, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_SCROLL);
        Forms.fillWidth(table);
        table.addListener(SWT.Selection, event -> select(table.getSelectionIndex()));
        table.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                remove();
            }
        });
        formCaption = new Remark(this, Tone.QUIET);
        form = new SettingsForm(this, call -> edit(selected, changed -> changed.set(selected, call)));
        line = new TextField<>(this, "", StepList::parse, Call::chainText, typed -> {
            set(typed);
            listener.accept(typed);
        });
        line.setHint("or type the steps");
        line.setHelp("The steps as text, the same as on the command line, such as: savgol(derivative=1) | snv");
        show();
    }

    public void set(List<Call> other) {
        if (!other.equals(steps)) {
            steps = List.copyOf(other);
            selected = Math.min(Math.max(selected, 0), steps.size() - 1);
            show();
        }
    }

    public void setAxisUnit(AxisUnit unit) {
        form.setAxisUnit(unit);
    }

    /** Offers the step that the files of all these spectra propose, if there is one. */
    public void offerFor(DataSet data) {
        List<String> cells = data.find(DataSet.OFFERED_STEP_COLUMN).stream()
                .flatMap(column -> column.cells().stream())
                .distinct()
                .toList();
        try {
            offered = cells.size() == 1 ? parse(cells.get(0)).stream().findFirst() : Optional.empty();
        } catch (InputException editedOrNotInstalled) {
            offered = Optional.empty();
        }
        showOffer();
    }

    private void showOffer() {
        Optional<Call> open = offered.filter(
                step -> steps.stream().noneMatch(other -> other.id().equals(step.id())));
        open.ifPresent(step -> offer.setText(Forms.literal("Add " + Contributions.name(STEPS, step.id()))));
        Forms.reveal(offer, open.isPresent());
    }

    private static List<Call> parse(String text) {
        List<Call> calls = Call.parseChain(text);
        try {
            calls.forEach(call -> Registry.configure(STEPS, call));
        } catch (PluginException e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        }
        return calls;
    }

    private void add(Call step) {
        Forms.commit(this);
        boolean endsInRanges =
                !steps.isEmpty() && steps.get(steps.size() - 1).id().equals(STAYS_LAST);
        int place = endsInRanges ? steps.size() - 1 : steps.size();
        edit(place, changed -> changed.add(place, step));
    }

    private void move(int by) {
        Forms.commit(this);
        int from = selected;
        edit(from + by, changed -> Collections.swap(changed, from, from + by));
    }

    private void remove() {
        Forms.commit(this);
        int index = selected;
        if (index >= 0) {
            edit(Math.min(index, steps.size() - 2), changed -> changed.remove(index));
        }
    }

    private void select(int index) {
        Forms.commit(this);
        edit(index, unchanged -> {});
    }

    private void edit(int toSelect, Consumer<List<Call>> change) {
        List<Call> before = steps;
        List<Call> changed = new ArrayList<>(steps);
        change.accept(changed);
        if (toSelect != selected || changed.size() != steps.size()) {
            // Text that one step refused must not pass to another of the same kind.
            form.clear();
        }
        steps = List.copyOf(changed);
        selected = toSelect;
        show();
        if (!steps.equals(before)) {
            listener.accept(steps);
        }
    }

    private void show() {
        table.setItemCount(steps.size());
        for (int i = 0; i < steps.size(); i++) {
            table.getItem(i)
                    .setText((i + 1) + ".  "
                            + Contributions.name(STEPS, steps.get(i).id()));
        }
        table.setSelection(selected);
        boolean hadForm = form.getVisible();
        boolean resized = false;
        if (table.getLayoutData() instanceof GridData cell) {
            resized = cell.heightHint != steps.size() * table.getItemHeight();
            cell.widthHint = 1;
            cell.heightHint = steps.size() * table.getItemHeight();
        }
        Forms.reveal(table, !steps.isEmpty());
        up.setEnabled(selected > 0);
        down.setEnabled(selected >= 0 && selected < steps.size() - 1);
        remove.setEnabled(selected >= 0);
        if (selected >= 0) {
            form.set(STEPS, steps.get(selected));
            table.setToolTipText(
                    Forms.literal(Contributions.help(STEPS, steps.get(selected).id())));
        } else {
            form.clear();
        }
        formCaption.set(form.getVisible() ? "Settings of step " + (selected + 1) : "");
        line.set(steps);
        showOffer();
        if (resized || hadForm != form.getVisible()) {
            Forms.changed(table);
        }
    }

    private static ToolItem tool(ToolBar bar, String icon, String help, Runnable action) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(Icons.image(icon));
        item.setToolTipText(help);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }
}
