package org.specwright.project;

import java.util.List;
import org.specwright.core.store.Document;
import org.specwright.core.text.Words;

/**
 * Which samples a transfer learns from.
 *
 * @param names the user's own choice, which is kept while another rule is tried
 */
public record UsedSamples(Rule rule, List<String> names) {
    public static final UsedSamples ALL = new UsedSamples(Rule.ALL, List.of());

    /** Who chooses them. */
    public enum Rule {
        ALL("All that both have"),
        SUGGESTED("The suggested ones"),
        CHOSEN("My own choice");

        private final String label;

        Rule(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public UsedSamples {
        names = List.copyOf(names);
    }

    String words() {
        return rule == Rule.CHOSEN ? String.join(", ", names) : rule.label();
    }

    Document document() {
        return new Document().put("rule", Words.of(rule)).putTexts("names", names);
    }

    static UsedSamples of(Document stored) {
        return new UsedSamples(stored.choice("rule", Rule.class), stored.texts("names"));
    }
}
