package org.specwright.ui.editors.forms;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;

/** Colours of text that stands out or steps back, legible on a light and on a dark background. */
public enum Tone {
    PLAIN(new RGB(0x1F, 0x23, 0x28), new RGB(0xE6, 0xE8, 0xEB)),
    QUIET(new RGB(0x5F, 0x68, 0x72), new RGB(0xA4, 0xAC, 0xB6)),
    GOOD(new RGB(0x1A, 0x73, 0x4B), new RGB(0x6C, 0xD0, 0xA0)),
    WARNING(new RGB(0x96, 0x5A, 0x00), new RGB(0xF0, 0xB4, 0x50)),
    ERROR(new RGB(0xB8, 0x24, 0x24), new RGB(0xFF, 0x8C, 0x82));

    private static final String KEY = Tone.class.getName();

    private final RGB onLight;
    private final RGB onDark;

    Tone(RGB onLight, RGB onDark) {
        this.onLight = onLight;
        this.onDark = onDark;
    }

    public Color on(Control control) {
        boolean dark = control.getBackground().getRGB().getHSB()[2] < 0.5;
        return new Color(dark ? onDark : onLight);
    }

    /** Gives a control's text this tone, also after the theme has restyled it. */
    public void apply(Control control) {
        if (control.getData(KEY) == null) {
            control.addListener(SWT.Paint, event -> restore(control));
        }
        control.setData(KEY, this);
        restore(control);
    }

    private static void restore(Control control) {
        if (control.getData(KEY) instanceof Tone tone && !tone.on(control).equals(control.getForeground())) {
            control.setForeground(tone.on(control));
        }
    }
}
