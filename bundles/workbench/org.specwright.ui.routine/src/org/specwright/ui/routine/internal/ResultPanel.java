package org.specwright.ui.routine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.model.result.ResultLimits;
import org.specwright.routine.Estimate;
import org.specwright.routine.Line;
import org.specwright.routine.ModelVersion;
import org.specwright.routine.Outcome;
import org.specwright.routine.Recorded;
import org.specwright.routine.ResultLog;
import org.specwright.routine.Sample;
import org.specwright.ui.Background;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Theme;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.instrument.Controls;

/** The latest result, large enough to read from the instrument, under any alert that is open. */
final class ResultPanel {
    private final ResultLog log;
    private final Composite alert;
    private final Remark alertText;
    private final Composite body;
    private final Background reading;
    private List<Long> alerts = List.of();

    private record Alerts(List<Long> numbers, String text) {}

    ResultPanel(Composite column, ResultLog log) {
        this.log = log;
        alert = Forms.column(column);
        alertText = new Remark(alert, Tone.ERROR);
        Controls.button(alert, "Acknowledge", "Record that you have seen this alert", () -> {
            log.acknowledge(alerts);
            readAlerts();
        });
        Forms.reveal(alert, false);
        body = Forms.column(column);
        reading = new Background(column);
        readAlerts();
    }

    void clear() {
        empty();
        label("–", 26, Tone.FADED);
        new Remark(body, Tone.QUIET).set("The result of the next sample appears here.");
        readAlerts();
    }

    void show(Recorded recorded) {
        empty();
        Sample sample = recorded.sample();
        label(sample.name(), 4, Tone.PLAIN);
        new Remark(body, Tone.QUIET)
                .set("Measurement " + recorded.number() + ", " + LineSheets.time(sample.time())
                        + (sample.expected().isEmpty() ? "" : ", expected " + sample.expected()));
        new Remark(body, Tone.WARNING).set(sample.warnings());
        Map<ModelVersion, List<Outcome>> byModel = new LinkedHashMap<>();
        recorded.lines()
                .forEach(line -> byModel.computeIfAbsent(line.outcome().model(), model -> new ArrayList<>())
                        .add(line.outcome()));
        // The worst comes first, so that it is never the one that is scrolled out of sight.
        byModel.values().stream()
                .sorted(Comparator.comparing(
                                (List<Outcome> outcomes) -> outcomes.get(0).verdict())
                        .reversed())
                .forEach(outcomes -> show(outcomes, byModel.size() == 1 ? 24 : 12));
        recorded.lines().stream()
                .map(line -> line.outcome().notes())
                .distinct()
                .forEach(notes -> new Remark(body, Tone.QUIET).set(notes));
        readAlerts();
    }

    private void show(List<Outcome> ofOneModel, int size) {
        Outcome first = ofOneModel.get(0);
        Tone tone = switch (first.verdict()) {
            case GOOD -> Tone.GOOD;
            case DOUBTFUL -> Tone.WARNING;
            case FAILED -> Tone.ERROR;
        };
        String word = switch (first.verdict()) {
            case GOOD -> "✓ Good";
            case DOUBTFUL -> "! Doubtful";
            case FAILED -> "✗ Failed";
        };
        label(first.headline(), first.headline().length() > 16 ? Math.min(size, 14) : size, tone);
        label(word + "  ·  " + first.model().name(), 1, tone);
        new Remark(body, tone).set(first.reasons());
        ofOneModel.stream()
                .flatMap(outcome -> outcome.estimate().stream())
                .forEach(estimate -> new Remark(body, Tone.PLAIN).set(describe(estimate, ofOneModel.size() > 1)));
    }

    private static String describe(Estimate estimate, boolean named) {
        List<String> lines = new ArrayList<>();
        if (Double.isFinite(estimate.predicted())) {
            lines.add("95 % interval" + (named ? " of " + estimate.property() : "") + ": "
                    + Numbers.figure(estimate.lower()) + " to " + Numbers.figure(estimate.upper()));
        }
        if (!estimate.limits().warning().isOpen()) {
            lines.add("Warning limits: " + words(estimate.limits().warning()));
        }
        if (!estimate.limits().action().isOpen()) {
            lines.add("Action limits: " + words(estimate.limits().action()));
        }
        return String.join("\n", lines);
    }

    private static String words(ResultLimits.Bounds bounds) {
        if (Double.isInfinite(bounds.lower())) {
            return "at most " + Numbers.exact(bounds.upper());
        }
        return Double.isInfinite(bounds.upper())
                ? "at least " + Numbers.exact(bounds.lower())
                : Numbers.exact(bounds.lower()) + " to " + Numbers.exact(bounds.upper());
    }

    private void empty() {
        Arrays.stream(body.getChildren()).forEach(Control::dispose);
    }

    private void label(String text, int larger, Tone tone) {
        Label label = new Label(body, SWT.WRAP);
        label.setFont(Theme.heading(larger));
        label.setText(Forms.literal(text));
        tone.apply(label);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .indent(0, larger > 10 ? 8 : 0)
                .applyTo(label);
    }

    private void readAlerts() {
        reading.run(
                progress -> openAlerts(),
                this::showAlerts,
                failure -> showAlerts(new Alerts(List.of(), Dialogs.message(failure))));
    }

    private Alerts openAlerts() {
        List<Long> open = log.openAlerts();
        if (open.isEmpty()) {
            return new Alerts(open, "");
        }
        Line worst = Collections.max(
                log.linesOf(open.get(0)),
                Comparator.comparing(line -> line.outcome().verdict()));
        return new Alerts(
                open,
                "Alert: " + worst.sample().name() + " (measurement " + worst.measurement() + "), "
                        + worst.outcome().headline() + ". " + worst.reasons()
                        + (open.size() > 1 ? " And " + Words.count(open.size() - 1, "later violation") + "." : ""));
    }

    private void showAlerts(Alerts open) {
        alerts = open.numbers();
        alertText.set(open.text());
        Forms.reveal(alert, !open.text().isEmpty());
    }
}
