package org.specwright.report;

import java.util.ArrayList;
import java.util.List;

/** Names with a value beside each. A fact with no value is left out. */
final class Facts {
    private final List<Html> facts = new ArrayList<>();

    Facts add(String name, String value) {
        return add(name, Html.text(value));
    }

    Facts code(String name, String value) {
        return add(name, value.isEmpty() ? Html.NOTHING : Html.tag("code", value));
    }

    Html html() {
        return Html.tag("dl.facts", Html.join(facts.stream()));
    }

    private Facts add(String name, Html value) {
        if (!value.isEmpty()) {
            facts.add(Html.join(Html.tag("dt", name), Html.tag("dd", value)));
        }
        return this;
    }
}
