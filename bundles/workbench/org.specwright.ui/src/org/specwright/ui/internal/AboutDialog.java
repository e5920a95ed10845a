package org.specwright.ui.internal;

import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.specwright.model.history.Release;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Icons;

/** The product's name and version, and what a bug report needs. */
final class AboutDialog extends MessageDialog {
    AboutDialog() {
        super(Dialogs.shell(), "About Specwright", null, Dialogs.literal(text()), NONE, 0, "Close");
    }

    @Override
    public Image getImage() {
        return Icons.image("logo");
    }

    private static String text() {

        return Release.NAME
                + "\nAn open platform for NIR spectroscopy and chemometrics.\n\n"
                + "Built on Eclipse RCP.\nJava " + Runtime.version() + " on " + System.getProperty("os.name")
                + "\nLog: " + Platform.getLogFileLocation();
    }
}
