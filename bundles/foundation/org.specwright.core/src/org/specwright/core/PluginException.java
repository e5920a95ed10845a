package org.specwright.core;

import org.eclipse.jdt.annotation.Nullable;

/** A fault in a plug-in, not in the user's input. The message names the contribution and its bundle. */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public PluginException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
