package org.specwright.cli.internal;

import java.time.ZoneId;
import org.specwright.modelling.Result;
import org.specwright.routine.LineFilter;
import picocli.CommandLine.Option;

/** The options that choose among routine results. */
final class Filtering {
    @Option(names = "--from", paramLabel = "DAY", description = "The first day, such as 2026-03-31, in local time.")
    private String from = "";

    @Option(names = "--to", paramLabel = "DAY", description = "The last day.")
    private String to = "";

    @Option(names = "--sample", paramLabel = "TEXT", description = "Part of the sample's name.")
    private String sample = "";

    @Option(names = "--model", paramLabel = "NAME", description = "The published model.")
    private String model = "";

    @Option(names = "--verdict", paramLabel = "VERDICT", description = "This or worse: good, doubtful or failed.")
    private String verdict = "good";

    LineFilter filter() {
        return new LineFilter(
                        LineFilter.ALL.from(),
                        LineFilter.ALL.until(),
                        sample,
                        model.strip(),
                        Arguments.choice("--verdict", verdict, Result.Verdict.class))
                .onDays(from, to, ZoneId.systemDefault());
    }
}
