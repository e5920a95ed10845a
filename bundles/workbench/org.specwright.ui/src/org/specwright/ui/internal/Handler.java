package org.specwright.ui.internal;

import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.specwright.ui.Dialogs;

/** Carries out a command, and keeps its menu item and toolbar button up to date. */
final class Handler extends AbstractHandler implements IElementUpdater {
    private final Runnable action;
    private BooleanSupplier possible = () -> true;
    private Consumer<UIElement> look = element -> {};

    Handler(Runnable action) {
        this.action = action;
    }

    Handler when(BooleanSupplier condition) {
        possible = condition;
        return this;
    }

    Handler shown(Consumer<UIElement> updating) {
        look = updating;
        return this;
    }

    void refresh() {
        setBaseEnabled(possible.getAsBoolean());
    }

    @Override
    public void setEnabled(@Nullable Object context) {
        refresh();
    }

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        Dialogs.attempt("Specwright", action);
        return null;
    }

    @Override
    @SuppressWarnings("rawtypes") // The platform's interface has the raw type.
    public void updateElement(@Nullable UIElement element, @Nullable Map parameters) {
        if (element != null) {
            look.accept(element);
        }
    }
}
