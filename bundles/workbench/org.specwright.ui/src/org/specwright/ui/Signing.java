package org.specwright.ui;

import java.util.List;
import org.specwright.records.Signable;
import org.specwright.ui.internal.records.AccountActions;

/** Lets other bundles offer to sign what they show. */
public final class Signing {
    private Signing() {}

    public static void ask(List<Signable> things) {
        AccountActions.sign(things);
    }
}
