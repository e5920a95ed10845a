package org.specwright.cli.internal;

import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.Map;
import org.specwright.core.Notes;
import org.specwright.core.text.Words;
import org.specwright.model.result.Verdict;
import org.specwright.project.Laboratory;
import org.specwright.routine.LineFilter;
import org.specwright.routine.ResultLog;
import picocli.CommandLine.Option;

/** The options that choose among routine results. */
final class ResultFilterOptions {
    @Option(names = "--from", paramLabel = "DAY", description = "The first day, such as 2026-03-31, in local time.")
    private String from = "";

    @Option(names = "--to", paramLabel = "DAY", description = "The last day.")
    private String to = "";

    @Option(names = "--sample", paramLabel = "TEXT", description = "Part of the sample's name.")
    private String sample = "";

    @Option(names = "--model", paramLabel = "NAME", description = "The published model.")
    private String model = "";

    @Option(
            names = "--field",
            paramLabel = "NAME=VALUE",
            description = "The value of one of the laboratory's fields, such as lot=A12.")
    private Map<String, String> fields = new LinkedHashMap<>();

    @Option(names = "--verdict", paramLabel = "VERDICT", description = "This or worse: good, doubtful or failed.")
    private String verdict = "good";

    /** A model's name with a slip in it would otherwise look like a period without results. */
    LineFilter filter(ResultLog log, Notes notes) {
        if (!model.isBlank() && log.models().stream().noneMatch(model.strip()::equalsIgnoreCase)) {
            notes.add("--model: No result is of \"" + model + "\"."
                    + (log.models().isEmpty() ? "" : " There are results of: " + Words.list(log.models(), 30) + "."));
        }
        Map<String, String> spelt = new LinkedHashMap<>();
        fields.forEach((name, value) -> spelt.put(Laboratory.of(log.folder()).field(name), value));
        return new LineFilter(
                        LineFilter.ALL.from(),
                        LineFilter.ALL.until(),
                        sample,
                        model.strip(),
                        Arguments.choice("--verdict", verdict, Verdict.class),
                        spelt)
                .onDays(from, to, ZoneId.systemDefault());
    }
}
