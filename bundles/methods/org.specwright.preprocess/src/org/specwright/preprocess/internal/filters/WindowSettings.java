package org.specwright.preprocess.internal.filters;

import org.specwright.core.settings.Setting;
import org.specwright.core.settings.Width;
import org.specwright.preprocess.internal.Window;

/** The settings of a filter that needs only a window. */
public record WindowSettings(
        @Setting(label = "Window", help = Window.HELP, initial = "5")
        Width window) {
    public WindowSettings {
        Window.check(window);
    }
}
