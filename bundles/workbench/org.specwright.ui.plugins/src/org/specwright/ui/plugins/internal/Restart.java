package org.specwright.ui.plugins.internal;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.specwright.ui.Dialogs;

/** Plug-ins are found at the start, so a change needs a new one. */
final class Restart {
    private Restart() {}

    /** @param done a sentence on what has changed */
    static void offer(String title, String done) {
        String question = Dialogs.literal(done + "\n\nThis takes effect when Specwright starts again.");
        if (new MessageDialog(Dialogs.shell(), title, null, question, MessageDialog.QUESTION, 0, "Restart Now", "Later")
                        .open()
                == 0) {
            PlatformUI.getWorkbench().restart();
        }
    }
}
