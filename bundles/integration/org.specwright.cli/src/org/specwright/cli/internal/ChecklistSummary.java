package org.specwright.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.specwright.core.store.Document;
import org.specwright.core.text.Words;
import org.specwright.instrument.Check;
import org.specwright.instrument.Checklist;
import org.specwright.instrument.Instrument;
import org.specwright.instrument.Standing;

/**
 * A checklist for people or for programs.
 *
 * @param checks the steps that this command ran
 */
record ChecklistSummary(Instrument instrument, Checklist checklist, List<Check> checks) {
    String text(String qualifyCommand) {
        TextTable table = TextTable.ofText();
        for (Standing standing : checklist.standings()) {
            table.row(
                    standing.step().id(),
                    standing.required() ? "required" : "optional",
                    standing.status().text(),
                    standing.latest().isPresent() ? standing.reason() : "");
        }
        List<String> lines = new ArrayList<>();
        for (Check check : checks) {
            lines.add(check.step().title() + " " + check.verdict() + ". "
                    + check.findings().worst() + ".");
            check.findings().remarks().forEach(remark -> lines.add("  " + remark));
        }
        lines.add((checks.isEmpty() ? "" : "\n") + instrument.name() + ", channel " + checklist.channel());
        lines.add("Records: " + instrument.folder() + "\n\n" + table + "\n");
        lines.add(checklist
                .refusal()
                .map(reason -> reason + "\nTo do all that is open, run: " + qualifyCommand)
                .orElse("The channel may measure samples."));
        return String.join("\n", lines);
    }

    Document document() {
        return new Document()
                .put("instrument", instrument.name())
                .put("channel", checklist.channel())
                .put("ready", checklist.refusal().isEmpty())
                .putTexts("ran", checks.stream().map(check -> check.step().id()).toList())
                .putChildren(
                        "steps",
                        checklist.standings().stream()
                                .map(ChecklistSummary::step)
                                .toList());
    }

    private static Document step(Standing standing) {
        Document step = new Document()
                .put("step", standing.step().id())
                .put("required", standing.required())
                .put("status", Words.of(standing.status()));
        standing.latest()
                .ifPresent(check -> step.put("time", check.stamp().time().toString())
                        .putChildren(
                                "figures",
                                check.findings().figures().stream()
                                        .map(figure -> figure.document().put("passed", figure.passed()))
                                        .toList()));
        return step;
    }
}
