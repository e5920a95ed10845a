package org.specwright.project;

import java.nio.file.Path;
import org.specwright.core.store.Archive;
import org.specwright.core.store.Format;
import org.specwright.core.store.WholeFile;
import org.specwright.model.plan.Plan;

/** The {@code .swplan} file: the plan of a model that has not been computed. */
final class PlanFile {
    private static final Format FORMAT = new Format("specwright-plan", 1, "model plan");

    private PlanFile() {}

    static void write(Plan plan, Path file) {
        WholeFile.write(file, out -> Archive.write(FORMAT, plan.document(), out));
    }

    static Plan read(Path file) {
        return Archive.read(FORMAT, file, Plan::of);
    }
}
