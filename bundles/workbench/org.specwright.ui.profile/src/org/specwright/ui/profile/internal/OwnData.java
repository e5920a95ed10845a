package org.specwright.ui.profile.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.store.Checksums;
import org.specwright.core.text.Words;
import org.specwright.model.Model;
import org.specwright.model.history.Provenance;
import org.specwright.model.profile.Profile;
import org.specwright.project.Kind;
import org.specwright.ui.OpenProject;

/** The data that a profile's models were built on, as far as the project has them. Any thread may use what it gives. */
final class OwnData {
    /** A model's calibration is made again only to be drawn, and so is kept. */
    private final Map<Model, Calibration> drafts = Collections.synchronizedMap(new IdentityHashMap<>());

    /**
     * @param calibrations of the models whose data are as they were
     * @param changed a sentence for each data set that is not
     */
    record Findings(List<Calibration> calibrations, List<String> changed) {}

    /** Ask on the UI thread. */
    Function<Progress, Findings> of(Profile profile) {
        OpenProject open = OpenProject.get();
        Map<String, Map.Entry<String, DataSet>> sets = new HashMap<>();
        profile.models()
                .forEach(model -> open.project()
                        .find(model.provenance().source())
                        .filter(item -> item.kind() == Kind.DATA_SET)
                        .ifPresent(item -> sets.put(
                                item.id(),
                                Map.entry(item.name(), open.data(item).get()))));
        return progress -> {
            drafts.keySet().retainAll(profile.models());
            Map<String, String> checksums = new HashMap<>();
            List<Calibration> calibrations = new ArrayList<>();
            Set<String> changed = new LinkedHashSet<>();
            for (Model model : profile.models()) {
                Provenance built = model.provenance();
                if (!sets.containsKey(built.source())) {
                    continue;
                }
                Map.Entry<String, DataSet> set = sets.get(built.source());
                DataSet data = set.getValue();
                int more = data.count() - built.samples().size();
                if (!checksums
                        .computeIfAbsent(built.source(), id -> Checksums.of(data))
                        .equals(built.dataSha256())) {
                    changed.add("\"" + set.getKey() + "\" has "
                            + (more > 0 ? "gained " + Words.count(more, "spectrum", "spectra") : "changed")
                            + " since the profile was built.");
                } else if (built.transfer().isEmpty() && model.correction().isEmpty()) {
                    Calibration draft = Optional.ofNullable(drafts.get(model))
                            .orElseGet(() -> Calibration.draft(data, model.plan(), built.origin(), progress));
                    drafts.put(model, draft);
                    calibrations.add(draft);
                }
            }
            return new Findings(calibrations, List.copyOf(changed));
        };
    }
}
