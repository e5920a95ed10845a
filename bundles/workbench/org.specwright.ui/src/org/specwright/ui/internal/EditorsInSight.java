package org.specwright.ui.internal;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.specwright.ui.Editors;

/** Lets the expressions of plugin.xml ask whether the perspective shows editors. */
@NonNullByDefault({})
public final class EditorsInSight extends PropertyTester {
    @Override
    public boolean test(Object perspective, String property, Object[] arguments, Object expected) {
        return Editors.areInSight();
    }
}
