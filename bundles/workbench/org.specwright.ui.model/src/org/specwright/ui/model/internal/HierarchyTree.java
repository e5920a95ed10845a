package org.specwright.ui.model.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.specwright.core.text.Words;
import org.specwright.model.Calibrated;
import org.specwright.model.Hierarchy;
import org.specwright.project.Item;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;
import org.specwright.ui.Icons;
import org.specwright.ui.OpenProject;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.parts.WorkingCopy;

/** A hierarchy as a tree: under a model its products, and under a product the models that it leads to. */
final class HierarchyTree {
    private static final String LINK = "Link a Model";
    private static final String REMOVE = "Remove Link";
    private static final String SOURCE = "source";

    /** GTK complains of a tree that is too small for its scroll bars, as is one whose parent has no size yet. */
    private static final Point SMALLEST = new Point(120, 120);

    private final Tree tree;
    private final Optional<WorkingCopy<Hierarchy>> copy;
    private final Button link;
    private final Button remove;
    private Optional<Hierarchy> shown = Optional.empty();

    /**
     * @param path of the model; see {@link Hierarchy#changed}
     * @param product one of its products, or empty for the model itself
     */
    private record Place(List<Integer> path, String product) {}

    /** @param copy absent for a published hierarchy, which is only shown */
    HierarchyTree(Composite parent, Optional<WorkingCopy<Hierarchy>> copy) {
        this.copy = copy;
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 8).applyTo(area);
        link = Forms.button(area, LINK + "…", "add", () -> Dialogs.attempt(LINK, this::link));
        remove = Forms.button(area, REMOVE, "remove", this::remove);
        Label hint = new Label(area, SWT.NONE);
        hint.setText(
                copy.isPresent()
                        ? "Select a product, and link the models that its samples go on to."
                        : "A published hierarchy cannot be changed.");
        Tone.QUIET.apply(hint);
        tree = new Tree(area, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        area.setSize(SMALLEST);
        tree.setSize(SMALLEST);
        tree.setHeaderVisible(true);
        for (String title : List.of("Model or product", "Purpose", "Recipe")) {
            TreeColumn column = new TreeColumn(tree, SWT.LEFT);
            column.setText(title);
            column.setWidth(Forms.widthOf(tree, tree.getColumnCount() == 2 ? 14 : 32));
        }
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(3, 1)
                .hint(SMALLEST)
                .minSize(SMALLEST)
                .applyTo(tree);
        tree.addListener(SWT.Selection, event -> enable());
        tree.addListener(SWT.DefaultSelection, event -> {
            if (link.getEnabled()) {
                Dialogs.attempt(LINK, this::link);
            } else if (event.item != null && event.item.getData(SOURCE) instanceof String id) {
                OpenProject.get().project().find(id).ifPresent(Editors::open);
            }
        });
        enable();
    }

    void show(Hierarchy top) {
        if (!shown.equals(Optional.of(top))) {
            shown = Optional.of(top);
            Optional<Place> selected = selected();
            tree.removeAll();
            fill(new TreeItem(tree, SWT.NONE), top, List.of(), selected);
            tree.getColumn(tree.getColumnCount() - 1).pack();
            enable();
        }
    }

    private void fill(TreeItem item, Hierarchy level, List<Integer> path, Optional<Place> selected) {
        item.setText(new String[] {
            level.name(),
            Words.capitalised(Words.of(level.model().purpose())),
            level.model() instanceof Calibrated fitted
                    ? fitted.plan().inWords()
                    : level.model().description()
        });
        item.setImage(Icons.image("model"));
        item.setData(SOURCE, level.source());
        item.setData(new Place(path, ""));
        for (String product : level.model().products()) {
            TreeItem child = new TreeItem(item, SWT.NONE);
            child.setText(product);
            child.setData(new Place(path, product));
            IntStream.range(0, level.links().size())
                    .filter(i -> level.links().get(i).product().equals(product))
                    .forEach(i -> fill(
                            new TreeItem(child, SWT.NONE),
                            level.links().get(i).next(),
                            Stream.concat(path.stream(), Stream.of(i)).toList(),
                            selected));
            child.setExpanded(true);
            if (selected.equals(Optional.of(child.getData()))) {
                tree.setSelection(child);
            }
        }
        expand(item);
    }

    /** GTK forgets that an item is open while its parent is closed. */
    private static void expand(TreeItem item) {
        item.setExpanded(true);
        Arrays.stream(item.getItems()).forEach(HierarchyTree::expand);
    }

    private Optional<Place> selected() {
        return Arrays.stream(tree.getSelection())
                .map(item -> (Place) item.getData())
                .findFirst();
    }

    private void enable() {
        link.setEnabled(copy.isPresent()
                && selected().filter(place -> !place.product().isEmpty()).isPresent());
        remove.setEnabled(copy.isPresent()
                && selected()
                        .filter(place ->
                                place.product().isEmpty() && !place.path().isEmpty())
                        .isPresent());
    }

    private void link() {
        Place place = selected().orElseThrow();
        WorkingCopy<Hierarchy> top = copy.orElseThrow();
        List<Item> models = Members.candidates(OpenProject.get().project());
        Members.choose(LINK, "Samples that are identified as " + place.product() + " go on to:", models)
                .ifPresent(next -> top.edit(
                        "Link " + next.name(),
                        top.get().changed(place.path(), level -> level.with(place.product(), next))));
    }

    private void remove() {
        List<Integer> path = selected().orElseThrow().path();
        WorkingCopy<Hierarchy> top = copy.orElseThrow();
        top.edit(
                "Remove link",
                top.get().changed(path.subList(0, path.size() - 1), level -> level.without(path.get(path.size() - 1))));
    }
}
