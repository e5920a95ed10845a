package org.specwright.io.jcamp.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The entries from a {@code ##TITLE=} to its {@code ##END=}, without those of the blocks inside it. */
record Block(List<Entry> entries) {
    /** All blocks of a file in the order in which they start. */
    static List<Block> parse(String text) {
        List<Block> blocks = new ArrayList<>();
        Deque<Block> open = new ArrayDeque<>();
        for (Entry entry : entries(text)) {
            boolean title = entry.label().equals("TITLE");
            if (entry.label().equals("END")) {
                open.poll();
                continue;
            }
            if (open.isEmpty() || title && open.element().isTitled()) {
                open.push(new Block(new ArrayList<>()));
                blocks.add(open.element());
            }
            open.element().entries.add(entry);
        }
        for (Block unfinished : open) {
            unfinished.checkMayStayOpen(blocks.size() - 1);
        }
        return blocks;
    }

    Optional<Entry> find(String label) {
        return all(label).findFirst();
    }

    Stream<Entry> all(String label) {
        return entries.stream().filter(entry -> entry.label().equals(label));
    }

    /** The value of a label; empty if it is absent. */
    String text(String label) {
        return find(label).map(Entry::text).orElse("");
    }

    private boolean isTitled() {
        return find("TITLE").isPresent();
    }

    /** Some programs forget to end a link block. That does no harm if all that it announces is there. */
    private void checkMayStayOpen(int others) {
        if (find("BLOCKS").filter(count -> count.number() <= others).isEmpty()) {
            throw entries.get(0).fault(0, "The block that starts here has no ##END=, so the file is cut short.");
        }
    }

    private static List<Entry> entries(String text) {
        List<Entry> entries = new ArrayList<>();
        Iterator<String> lines = text.replace('\u001a', ' ').lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String whole = lines.next();
            int comment = whole.indexOf("$$");
            String line = (comment < 0 ? whole : whole.substring(0, comment)).strip();
            if (line.startsWith("##")) {
                String[] sides = line.substring(2).split("=", 2);
                entries.add(new Entry(Entry.normal(sides[0]), number, new ArrayList<>()));
                line = sides.length == 2 ? sides[1].strip() : "";
            }
            if (!entries.isEmpty()) {
                entries.get(entries.size() - 1).lines().add(line);
            }
        }
        return entries;
    }
}
