package org.specwright.ui.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ListDialog;
import org.specwright.core.text.Words;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;
import org.specwright.ui.Icons;
import org.specwright.ui.OpenProject;

/** Lets the user pick one of the project's models. */
public final class ModelChooser {
    private ModelChooser() {}

    public static Optional<Item> ask(String title, String question, List<Item> items) {
        ListDialog dialog = new ListDialog(Dialogs.shell());
        dialog.setTitle(title);
        dialog.setMessage(Dialogs.literal(question));
        dialog.setHelpAvailable(false);
        dialog.setContentProvider(ArrayContentProvider.getInstance());
        dialog.setLabelProvider(LabelProvider.createTextImageProvider(
                item -> describe((Item) item), item -> Icons.image(Words.of(((Item) item).kind()))));
        dialog.setInput(items);
        dialog.setHeightInChars(12);
        dialog.setWidthInChars(70);
        dialog.setInitialSelections(Editors.active()
                .filter(items::contains)
                .filter(item -> item.kind() != Kind.HIERARCHY)
                .orElse(items.get(0)));
        return dialog.open() == Window.OK
                ? Arrays.stream(dialog.getResult()).map(Item.class::cast).findFirst()
                : Optional.empty();
    }

    private static String describe(Item item) {
        return item.name() + "  ·  " + Words.of(OpenProject.get().purpose(item))
                + (item.kind() == Kind.MODEL ? " from " + item.dataSet().name() : "");
    }
}
