package org.specwright.ui.routine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.specwright.core.text.Words;
import org.specwright.model.result.Verdict;
import org.specwright.routine.Estimate;
import org.specwright.routine.Line;
import org.specwright.routine.ModelVersion;
import org.specwright.routine.Outcome;
import org.specwright.routine.Recorded;
import org.specwright.routine.ResultLog;
import org.specwright.routine.Sample;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Theme;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.instrument.Controls;
import org.specwright.ui.parts.Background;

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
                        + (sample.expected().isEmpty() ? "" : ", expected " + sample.expected())
                        + sample.fields().entrySet().stream()
                                .map(field -> ", " + field.getKey() + " " + field.getValue())
                                .collect(Collectors.joining()));
        new Remark(body, Tone.WARNING).set(sample.warnings());
        Map<ModelVersion, List<Outcome>> byModel = new LinkedHashMap<>();
        recorded.lines()
                .forEach(line -> byModel.computeIfAbsent(line.outcome().model(), model -> new ArrayList<>())
                        .add(line.outcome()));
        // The worst comes first, so that it is never the one that is scrolled out of sight.
        List<List<Outcome>> worstFirst = byModel.values().stream()
                .sorted(Comparator.comparing(
                                (List<Outcome> outcomes) -> outcomes.get(0).verdict())
                        .reversed())
                .toList();
        // Several models that only quantify share one card, as the properties of a profile do.
        List<Outcome> quantities = worstFirst.stream()
                .filter(ResultPanel::isOneQuantity)
                .flatMap(List::stream)
                .toList();
        worstFirst.stream()
                .filter(outcomes -> quantities.size() < 2 || !isOneQuantity(outcomes))
                .forEach(outcomes -> show(outcomes, byModel.size() == 1 ? 24 : 8));
        if (quantities.size() > 1) {
            label(
                    word(quantities.get(0).verdict()) + " · " + quantities.size() + " models",
                    1,
                    toneOf(quantities.get(0).verdict()));
            showValues(quantities);
        }
        recorded.lines().stream()
                .map(line -> line.outcome().notes())
                .distinct()
                .forEach(notes -> new Remark(body, Tone.QUIET).set(notes));
        readAlerts();
    }

    private void show(List<Outcome> ofOneModel, int size) {
        Outcome first = ofOneModel.get(0);
        Tone tone = toneOf(first.verdict());
        String word = word(first.verdict());
        if (ofOneModel.size() > 1) {
            label(
                    Stream.of(word, first.decision(), first.model().name())
                            .filter(part -> !part.isEmpty())
                            .collect(Collectors.joining(" · ")),
                    1,
                    tone);
            showValues(ofOneModel);
            return;
        }
        label(first.headline(), first.headline().length() > 16 ? Math.min(size, 14) : size, tone);
        label(word + " · " + first.model().name(), 1, tone);
        new Remark(body, tone).set(first.reasons());
        first.estimate().ifPresent(estimate -> new Remark(body, Tone.PLAIN).set(describe(estimate)));
    }

    /** A line for each property. Its flags stand beside it, and its interval and limits in its tool tip. */
    private void showValues(List<Outcome> outcomes) {
        Composite grid = Forms.column(body);
        GridLayoutFactory.fillDefaults().numColumns(4).spacing(8, 0).applyTo(grid);
        for (Outcome outcome : outcomes) {
            Estimate estimate = outcome.estimate().orElseThrow();
            Tone tone = estimate.verdict() == Verdict.GOOD ? Tone.PLAIN : toneOf(estimate.verdict());
            String help = (outcome.model().name() + "\n" + describe(estimate) + "\n" + outcome.flagLabels()).strip();
            cell(grid, estimate.property(), Tone.PLAIN, help, GridDataFactory.swtDefaults());
            cell(
                            grid,
                            estimate.value(),
                            tone,
                            help,
                            GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER))
                    .setFont(Theme.heading(outcomes.size() > 6 ? 0 : 8));
            cell(grid, estimate.notation().unit(), Tone.PLAIN, help, GridDataFactory.swtDefaults());
            cell(
                    grid,
                    estimate.flags().isEmpty() ? estimate.interval() : outcome.flagLabels(),
                    estimate.flags().isEmpty() ? Tone.QUIET : tone,
                    help,
                    GridDataFactory.swtDefaults()
                            .align(SWT.FILL, SWT.CENTER)
                            .grab(true, false)
                            .hint(1, SWT.DEFAULT));
        }
        // The flags say all that there is to say of a profile, but not why a hierarchy failed a product.
        if (!outcomes.get(0).decision().isEmpty()) {
            new Remark(body, toneOf(outcomes.get(0).verdict()))
                    .set(outcomes.get(0).reasons());
        }
    }

    private static Label cell(Composite grid, String text, Tone tone, String help, GridDataFactory place) {
        // One line for each property, so that ten fit. The tool tip has the rest.
        Label label = new Label(grid, SWT.NONE);
        label.setText(Forms.literal(text));
        label.setToolTipText(Forms.literal(help));
        tone.apply(label);
        place.applyTo(label);
        return label;
    }

    private static boolean isOneQuantity(List<Outcome> ofOneModel) {
        return ofOneModel.size() == 1
                && ofOneModel.get(0).decision().isEmpty()
                && ofOneModel.get(0).estimate().isPresent();
    }

    private static String word(Verdict verdict) {
        return switch (verdict) {
            case GOOD -> "✓ Good";
            case DOUBTFUL -> "! Doubtful";
            case FAILED -> "✗ Failed";
        };
    }

    private static Tone toneOf(Verdict verdict) {
        return switch (verdict) {
            case GOOD -> Tone.GOOD;
            case DOUBTFUL -> Tone.WARNING;
            case FAILED -> Tone.ERROR;
        };
    }

    private static String describe(Estimate estimate) {
        List<String> lines = new ArrayList<>();
        if (!estimate.interval().isEmpty()) {
            lines.add("95 % interval: " + estimate.interval());
        }
        if (!estimate.limits().warning().isOpen()) {
            lines.add("Warning limits: " + estimate.limits().warning().words());
        }
        if (!estimate.limits().action().isOpen()) {
            lines.add("Action limits: " + estimate.limits().action().words());
        }
        return String.join("\n", lines);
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
