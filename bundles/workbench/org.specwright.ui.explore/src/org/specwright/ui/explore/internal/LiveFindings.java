package org.specwright.ui.explore.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Widget;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;
import org.specwright.explore.Exploration;
import org.specwright.project.ExploreSettings;
import org.specwright.ui.Dialogs;
import org.specwright.ui.parts.Background;
import org.specwright.ui.parts.WorkingCopy;

/** Follows the edits of a data set, and works out again in the background as much as each one affects. */
final class LiveFindings {
    /** All that the results depend on. The spectra of a data set are fixed. */
    private record Question(List<String> names, List<Role> roles, ExploreSettings settings) {}

    private record Treating(Question question, Treated spectra, List<Note> notes) {
        boolean answers(Question other) {
            List<Call> steps = other.settings().steps();
            return question.names().equals(other.names())
                    && question.settings().steps().equals(steps)
                    && (question.roles().equals(other.roles()) || Treatment.firstLearning(steps) == steps.size());
        }
    }

    private final WorkingCopy<DataSet> data;
    private final WorkingCopy<ExploreSettings> settings;
    private final Background background;
    private final Consumer<Findings> listener;
    private List<Role> roles = List.of();
    private Optional<Question> asked = Optional.empty();
    private Optional<Treating> treating = Optional.empty();
    private Optional<Exploration> exploration = Optional.empty();
    private String problem = "";
    private boolean busy;

    LiveFindings(
            Widget owner,
            WorkingCopy<DataSet> data,
            WorkingCopy<ExploreSettings> settings,
            Consumer<Findings> listener) {
        this.data = data;
        this.settings = settings;
        this.listener = listener;
        background = new Background(owner);
        data.onChange(owner, this::update);
        settings.onChange(owner, this::update);
    }

    void update() {
        try {
            roles = data.get().roles();
        } catch (InputException unreadable) {
            background.cancel();
            roles = Collections.nCopies(data.get().count(), Role.CALIBRATION);
            asked = Optional.empty();
            failTreating(unreadable);
            return;
        }
        Question question = new Question(data.get().spectra().names(), roles, settings.get());
        if (!asked.equals(Optional.of(question))) {
            asked = Optional.of(question);
            busy = true;
            treating.filter(known -> known.answers(question))
                    .ifPresentOrElse(known -> explore(question, known), () -> treat(question));
        }
        publish();
    }

    private void treat(Question question) {
        Spectra spectra = data.get().spectra();
        background.run(
                progress -> {
                    List<Note> notes = new ArrayList<>();
                    return new Treating(
                            question,
                            Treatment.treat(
                                    question.settings().steps(),
                                    spectra,
                                    question.roles(),
                                    Notes.to(notes::add),
                                    progress),
                            notes);
                },
                result -> {
                    treating = Optional.of(result);
                    explore(question, result);
                    publish();
                },
                this::failTreating);
    }

    private void explore(Question question, Treating treated) {
        DataSet now = data.get();
        ExploreSettings chosen = question.settings();
        background.run(
                progress -> Exploration.of(
                        now,
                        chosen.steps(),
                        treated.spectra(),
                        treated.notes(),
                        chosen.decomposition(),
                        chosen.alpha(),
                        progress),
                result -> finish(Optional.of(result), ""),
                failure -> finish(Optional.empty(), Dialogs.message(failure)));
    }

    private void failTreating(RuntimeException failure) {
        treating = Optional.empty();
        finish(Optional.empty(), Dialogs.message(failure));
    }

    private void finish(Optional<Exploration> result, String reason) {
        exploration = result;
        problem = reason;
        busy = false;
        publish();
    }

    private void publish() {
        listener.accept(new Findings(
                data.get(), roles, settings.get(), treating.map(Treating::spectra), exploration, problem, busy));
    }
}
