package org.specwright.ui.transfer.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.PluginException;
import org.specwright.core.Progress;
import org.specwright.project.TransferChoices;
import org.specwright.project.UsedSamples;
import org.specwright.ui.Dialogs;
import org.specwright.ui.SharedWork;
import org.specwright.ui.model.Calculation;
import org.specwright.ui.model.LastInputs;
import org.specwright.ui.parts.Background;

/** Keeps the results up to date with the choices. One part of the work follows the other, so that Cancel ends them all. */
final class LiveTransfer {
    private enum Work {
        SUGGESTION,
        TRANSFER,
        CURVE
    }

    private final TransferEditor editor;
    private final TransferResults results;
    private final Calculation calculation;
    private final Background aside;
    private final LastInputs ofData = new LastInputs();
    private final LastInputs ofTransfer = new LastInputs();
    private final LastInputs ofSuggestion = new LastInputs();
    private final Set<Work> due = EnumSet.noneOf(Work.class);
    private final SharedWork<Integer, TransferOutcome> running = new SharedWork<>();

    /** Counts the edits that bear on the transfer. */
    private int version;

    /** Absent while it is out of date. */
    private Optional<TransferOutcome> current = Optional.empty();

    /** The run of all methods on the present data. It takes long, so it is kept while single ones are tried. */
    private Optional<TransferOutcome> comparison = Optional.empty();

    LiveTransfer(TransferEditor editor, TransferResults results) {
        this.editor = editor;
        this.results = results;
        calculation = new Calculation(results.headline(), "One method is quicker than the best of all.", this::goOn);
        aside = new Background(results.headline());
    }

    /** The result for the present choices, as work for any thread. It waits for a calculation that is under way. */
    Function<Progress, TransferOutcome> outcome(Request request) {
        Optional<TransferOutcome> known = current;
        int asked = version;
        return progress ->
                known.orElseGet(() -> running.get(asked, shared -> TransferOutcome.of(request, shared), progress));
    }

    /** Works out again only what an edit has touched. */
    void follow() {
        TransferChoices choices = editor.choices();
        try {
            boolean suggest = ofSuggestion.changed(
                    List.of(choices.rule(), choices.count()),
                    Stream.of(editor.item().id(), choices.first()));
            List<Object> samples = choices.used().rule() == UsedSamples.Rule.SUGGESTED
                    ? List.of(choices.rule(), choices.count())
                    : List.of(choices.used());
            boolean transfer = ofTransfer.changed(
                    List.of(choices.method(), choices.further(), editor.part(), samples), editor.involved());
            if (ofData.changed(List.of(choices.further(), editor.part(), samples), editor.involved())) {
                comparison = Optional.empty();
            }
            if (suggest && !transfer && !due.contains(Work.SUGGESTION)) {
                suggestAside();
                return;
            }
            if (suggest) {
                aside.cancel();
                due.add(Work.SUGGESTION);
            }
            if (transfer) {
                version++;
                current = Optional.empty();
                due.add(Work.TRANSFER);
                due.remove(Work.CURVE);
            }
            if (suggest || transfer) {
                goOn();
            }
        } catch (InputException | PluginException unreadable) {
            refuse(unreadable);
        }
    }

    /** Another count or rule is quick, and must not make a transfer that is under way start again. */
    private void suggestAside() {
        aside.run(
                suggestion(editor.request()),
                Runnable::run,
                failure -> results.showNoSuggestion(Dialogs.message(failure)));
    }

    /** Starts the first part of the work that is due. */
    private void goOn() {
        Request request;
        try {
            request = editor.request();
        } catch (InputException | PluginException unusable) {
            refuse(unusable);
            return;
        }
        if (request.secondary().isEmpty()) {
            due.remove(Work.TRANSFER);
            results.showInvitation();
        } else if (due.contains(Work.TRANSFER)) {
            results.showCalculating();
        }
        if (due.contains(Work.SUGGESTION)) {
            calculation.run(suggestion(request), show -> finish(Work.SUGGESTION, show), message -> {
                results.showNoSuggestion(message);
                if (due.contains(Work.TRANSFER)) {
                    results.showFailure(message);
                }
            });
        } else if (due.contains(Work.TRANSFER)) {
            transfer(request);
        } else if (due.contains(Work.CURVE)) {
            calculation.run(
                    current.orElseThrow()::curves,
                    curves -> finish(Work.CURVE, () -> results.show(curves)),
                    results::showNoCurves);
        } else {
            calculation.stop();
        }
    }

    private void transfer(Request request) {
        boolean triesAll = request.method().isEmpty();
        Consumer<TransferOutcome> take = outcome -> finish(Work.TRANSFER, () -> {
            current = Optional.of(outcome);
            comparison = triesAll ? current : comparison;
            due.add(Work.CURVE);
            results.show(
                    outcome, MethodRanking.of(outcome.transferred(), comparison.map(TransferOutcome::transferred)));
        });
        comparison
                .filter(known -> triesAll)
                .ifPresentOrElse(take, () -> calculation.run(outcome(request), take, results::showFailure));
    }

    private void finish(Work work, Runnable show) {
        due.remove(work);
        show.run();
        if (!due.isEmpty() && editor.getEditorInput().exists()) {
            goOn();
        }
    }

    /** Gives what to show. That no samples can be suggested must not hold up the transfer. */
    private Function<Progress, Runnable> suggestion(Request request) {
        TransferChoices choices = editor.choices();
        return progress -> {
            try {
                Suggestion found = Suggestion.find(request, choices, progress);
                return () -> results.showSuggestion(found);
            } catch (InputException refused) {
                return () -> results.showNoSuggestion(Dialogs.message(refused));
            }
        };
    }

    private void refuse(RuntimeException fault) {
        version++;
        ofTransfer.forget();
        ofSuggestion.forget();
        current = Optional.empty();
        calculation.stop();
        aside.cancel();
        results.showFailure(Dialogs.message(fault));
    }
}
