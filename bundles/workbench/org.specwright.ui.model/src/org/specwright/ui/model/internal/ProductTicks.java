package org.specwright.ui.model.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ListSelectionDialog;
import org.specwright.calibration.identification.ClassUpdate;
import org.specwright.calibration.rows.ProductLabels;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.linalg.Vectors;
import org.specwright.model.plan.Plan;
import org.specwright.ui.Dialogs;

/** Asks which of a data set's products an identification is to know. */
final class ProductTicks {
    private static final String TITLE = "Products";

    private ProductTicks() {}

    static void ask(Draft draft) {
        Dialogs.attempt(TITLE, () -> {
            DataSet data = draft.data().get();
            Plan plan = draft.plan().get();
            ProductLabels labels = ProductLabels.of(data, plan);
            List<String> known = labels.products(Role.CALIBRATION.rowsIn(plan.rolesIn(data)));
            ListSelectionDialog dialog = ListSelectionDialog.of(labels.products(Vectors.indices(data.count())))
                    .title(TITLE)
                    .message(
                            "Tick the products that the model is to know. The others have to be rejected.\nFor a new product, first append its spectra to the data set.")
                    .preselect(known.toArray())
                    .create(Dialogs.shell());
            if (dialog.open() == Window.OK) {
                List<String> wanted =
                        Stream.of(dialog.getResult()).map(String::valueOf).toList();
                draft.edit("Change products", old -> ClassUpdate.knowing(old, data, wanted));
            }
        });
    }
}
