package org.specwright.ui;

import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** The light or dark look, and the colours that go with it. */
public final class Theme {
    private static final String LIGHT = "org.specwright.ui.light";

    /** The platform darkens the system's own widgets for a theme whose id holds "dark". */
    private static final String DARK = "org.specwright.ui.dark";

    private static final Listeners LISTENERS = new Listeners();

    private Theme() {}

    public static boolean isDark() {
        ITheme theme = engine().getActiveTheme();
        return theme != null && theme.getId().equals(DARK);
    }

    /** Switches at once, and for the next start. */
    public static void setDark(boolean dark) {
        if (dark != isDark()) {
            engine().setTheme(dark ? DARK : LIGHT, true);
            LISTENERS.fire();
        }
    }

    public static void onChange(Widget owner, Runnable listener) {
        LISTENERS.add(owner, listener);
    }

    /** Gives a control's text a colour now and after each switch, as in {@code colour(label, Theme::muted)}. */
    public static void colour(Control control, Supplier<Color> colour) {
        control.setForeground(colour.get());
        onChange(control, () -> control.setForeground(colour.get()));
    }

    public static Color text() {
        return pick(0x1f2933, 0xe8eaed);
    }

    /** For hints and units. */
    public static Color muted() {
        return pick(0x5f6b76, 0xa3adb7);
    }

    public static Color accent() {
        return pick(0x1c6bba, 0x6cb2f5);
    }

    public static Color error() {
        return pick(0xb3261e, 0xff8a80);
    }

    public static Color warning() {
        return pick(0x9a5b00, 0xf2b866);
    }

    public static Color good() {
        return pick(0x1b7a4b, 0x6fd3a0);
    }

    /** The background of a page. */
    public static Color surface() {
        return pick(0xffffff, 0x2d2d2d);
    }

    /** For rules and borders. */
    public static Color line() {
        return pick(0xd9dde1, 0x484c50);
    }

    /** The usual font in bold, some points larger. It is shared: do not dispose it. */
    public static Font heading(int larger) {
        FontDescriptor usual = JFaceResources.getDialogFontDescriptor();
        return JFaceResources.getResources().get(usual.setStyle(SWT.BOLD).increaseHeight(larger));
    }

    private static Color pick(int onLight, int onDark) {
        int rgb = isDark() ? onDark : onLight;
        return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    }

    private static IThemeEngine engine() {
        return Objects.requireNonNull(PlatformUI.getWorkbench().getService(IThemeEngine.class));
    }
}
