package org.specwright.ui.editors.forms;

import java.util.function.Supplier;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.specwright.ui.Theme;

/** Colours of text that stands out or steps back. They follow the theme. */
public enum Tone {
    PLAIN(Theme::text),
    QUIET(Theme::muted),
    /** For figures that are out of date. */
    FADED(() -> Theme.isDark() ? new Color(0x70, 0x76, 0x7c) : new Color(0xb0, 0xb6, 0xbc)),
    GOOD(Theme::good),
    WARNING(Theme::warning),
    ERROR(Theme::error);

    private static final String KEY = Tone.class.getName();

    private final Supplier<Color> colour;

    Tone(Supplier<Color> colour) {
        this.colour = colour;
    }

    /** Gives a control's text this tone in place of any other. */
    public void apply(Control control) {
        Object before = control.getData(KEY);
        control.setData(KEY, this);
        if (before == null) {
            Theme.colour(control, () -> ((Tone) control.getData(KEY)).colour.get());
        } else if (before != this) {
            control.setForeground(colour.get());
        }
    }
}
