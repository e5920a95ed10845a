package org.specwright.project;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.specwright.core.text.Words;
import org.specwright.io.spi.CsvRows;
import org.specwright.records.Act;
import org.specwright.records.Amendment;
import org.specwright.records.TrailEntry;

/** The trail as a table, for an inspector. */
public final class TrailExport {
    private TrailExport() {}

    /** A row for each value of each entry. */
    public static void writeCsv(Stream<TrailEntry> entries, OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        CsvRows rows = new CsvRows(writer);
        rows.row(List.of(
                "entry", "time", "user", "event", "action", "item", "subject", "reason", "what", "before", "after",
                "hash"));
        for (Iterator<TrailEntry> all = entries.iterator(); all.hasNext(); ) {
            TrailEntry entry = all.next();
            Act act = entry.act();
            for (Amendment change : act.changes().isEmpty() ? List.of(Amendment.remark("")) : act.changes()) {
                rows.row(List.of(
                        String.valueOf(entry.number()),
                        entry.time().toString(),
                        act.user(),
                        Words.of(act.event()),
                        entry.action(),
                        act.item(),
                        act.subject(),
                        act.reason(),
                        change.what(),
                        change.before().orElse(""),
                        change.after(),
                        entry.hash()));
            }
        }
        writer.flush();
    }
}
