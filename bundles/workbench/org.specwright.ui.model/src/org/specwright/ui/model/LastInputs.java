package org.specwright.ui.model;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.ui.OpenProject;

/** What a result was calculated from, so that an edit of something else neither repeats nor interrupts the work. */
public final class LastInputs {
    private List<Object> last = List.of();

    /**
     * Whether anything differs from the last call.
     *
     * @param ids of models, and {@link SampleSource#id}s
     */
    public boolean changed(Object settings, Stream<String> ids) {
        List<Object> now = List.of(settings, ids.map(LastInputs::stateOf).toList());
        boolean changed = !now.equals(last);
        last = now;
        return changed;
    }

    public void forget() {
        last = List.of();
    }

    private static List<Object> stateOf(String id) {
        OpenProject open = OpenProject.get();
        Optional<Item> item = open.project().find(id);
        if (item.isEmpty()) {
            return List.of(id, new File(id).lastModified());
        }
        Item found = item.get();
        List<Object> state = new ArrayList<>(List.of(id, found.name()));
        if (found.kind() == Kind.MODEL) {
            state.add(open.plan(found).get());
        }
        if (found.kind() == Kind.PROFILE) {
            state.add(open.profile(found).get());
        }
        if (found.hasDataSet()) {
            state.add(open.data(found).get());
        }
        return state;
    }
}
