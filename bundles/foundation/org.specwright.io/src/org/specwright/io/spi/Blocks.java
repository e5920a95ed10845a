package org.specwright.io.spi;

import java.util.List;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Remedy;
import org.specwright.core.spi.Source;
import org.specwright.core.text.Words;

/** The choice among several blocks of data in one file. */
public final class Blocks {
    private Blocks() {}

    /**
     * Picks a block, names it to the user and offers the others.
     *
     * @param wanted the value of the setting; empty for the first of {@code offered}
     */
    public static String choose(Source source, String setting, String wanted, List<String> offered) {
        if (wanted.isBlank()) {
            String first = offered.get(0);
            List<String> others = offered.subList(1, offered.size());
            source.detected(setting, first, others);
            if (!others.isEmpty()) {
                source.notes()
                        .add(Note.of("Read \"" + first + "\". The file also offers: " + Words.list(others)
                                        + ". Choose one of those to read it instead.")
                                .settledBy(Remedy.Choice.READER_SETTING, setting + "=NAME"));
            }
            return first;
        }
        String chosen = offered.stream()
                .filter(name -> offered.contains(wanted) ? name.equals(wanted) : name.equalsIgnoreCase(wanted.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException(Note.warning("The file has no \"" + wanted + "\". It offers: "
                                + Words.list(offered, 30) + ". Choose one of those.")
                        .settledBy(Remedy.Choice.READER_SETTING, setting + "=NAME")));
        source.detected(
                setting,
                chosen,
                offered.stream().filter(name -> !name.equals(chosen)).toList());
        return chosen;
    }
}
