package org.specwright.ui.internal;

import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.specwright.ui.Icons;

/** The input of the welcome page, which does not come back after a restart. */
final class WelcomeInput extends PlatformObject implements IEditorInput {
    static final WelcomeInput INSTANCE = new WelcomeInput();

    private WelcomeInput() {}

    @Override
    public boolean exists() {
        return true;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icons.descriptor("home");
    }

    @Override
    public String getName() {
        return "Welcome";
    }

    @Override
    public String getToolTipText() {
        return getName();
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
        return null;
    }
}
