package org.specwright.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.specwright.core.InputException;
import org.specwright.core.PluginException;
import org.specwright.core.registry.Wording;
import org.specwright.core.text.Words;

/** Messages and questions. Their texts are shown as they stand, ampersands included. */
public final class Dialogs {

    private Dialogs() {}

    /** Says what went wrong. Anything but a fault in the input is logged as well. */
    public static void error(String title, Throwable failure) {
        log(failure);
        ask(MessageDialog.ERROR, title, message(failure), "OK");
    }

    public static void inform(String title, String message) {
        ask(MessageDialog.INFORMATION, title, message, "OK");
    }

    /** @param verb the text of the button that agrees, such as "Delete" */
    public static boolean confirm(String title, String question, String verb) {
        return ask(MessageDialog.QUESTION, title, question, verb, "Cancel") == 0;
    }

    /** Asks for a line of text. {@code check} throws an {@link InputException} for one that will not do. */
    public static Optional<String> askText(String title, String label, String initial, Consumer<String> check) {
        InputDialog dialog = new InputDialog(shell(), title, literal(label), initial, text -> {
            try {
                check.accept(text);
                return null;
            } catch (InputException refused) {
                return refused.getMessage();
            }
        });
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue()) : Optional.empty();
    }

    /** Does what the user asked for, and shows why if it cannot be done. Returns whether it was. */
    public static boolean attempt(String title, Runnable action) {
        try {
            action.run();
            return true;
        } catch (RuntimeException failure) {
            error(title, failure);
            return false;
        }
    }

    /** What happened and what to do about it. */
    public static String message(Throwable failure) {
        if (failure instanceof InputException refusal) {
            return Wording.text(refusal.note());
        }
        if (failure instanceof PluginException) {
            return String.valueOf(failure.getMessage());
        }
        return "Specwright met an internal error (" + failure + "). What you have saved is safe. "
                + "Please report it, with the log in " + Platform.getLogFileLocation() + ".";
    }

    /** Text for a label, button or menu item, where a single ampersand would vanish. */
    public static String literal(String text) {
        return LegacyActionTools.escapeMnemonics(text);
    }

    /** The parent for a dialog. */
    public static @Nullable Shell shell() {
        return PlatformUI.isWorkbenchRunning()
                ? PlatformUI.getWorkbench().getModalDialogShellProvider().getShell()
                : null;
    }

    /** Offers to save items, and drops their edits if the user declines. Returns false if they cancel. */
    static boolean settle(WorkingCopies copies, List<Edited> unsaved, BooleanSupplier saving) {
        if (unsaved.isEmpty()) {
            return true;
        }
        List<String> names = unsaved.stream().map(Edited::phrase).toList();
        String question = "Save the changes to " + Words.list(names) + "?";
        int answer = ask(MessageDialog.QUESTION, "Unsaved changes", question, "&Save", "Do&n't Save", "Cancel");
        if (answer == 1) {
            unsaved.forEach(copies::revert);
        }
        return answer == 1 || answer == 0 && saving.getAsBoolean();
    }

    public static void log(Throwable failure) {
        if (!(failure instanceof InputException)) {
            ILog.of(Dialogs.class).error(String.valueOf(failure.getMessage()), failure);
        }
    }

    private static int ask(int kind, String title, String message, String... buttons) {
        return new MessageDialog(shell(), title, null, literal(message), kind, 0, buttons).open();
    }
}
