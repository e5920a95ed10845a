package org.specwright.ui.internal;

import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.specwright.ui.ItemInput;

/** Brings back the inputs of the editors that were open at the last exit. */
public final class Inputs implements IElementFactory {
    @Override
    @NonNullByDefault({})
    public IAdaptable createElement(IMemento memento) {
        return new ItemInput(memento);
    }
}
