package org.specwright.service;

import java.util.List;
import java.util.Optional;
import org.specwright.model.profile.Profile;
import org.specwright.routine.Published;

/**
 * The published versions of one model.
 *
 * @param number its place among all that were ever published, from 1, which never changes
 * @param versions those that can be used, the oldest first
 * @param properties those of all its versions, in the order in which they first came, so their places never change
 * @param placed false while a version cannot be read, which leaves those places in doubt
 */
public record Family(String name, int number, List<Published> versions, List<String> properties, boolean placed) {
    public Optional<Published> newest() {
        return versions.stream().reduce((earlier, later) -> later);
    }

    /** As its newest version has it; empty if that names none. */
    public String unitOf(String property) {
        return newest().filter(model -> model.analyser() instanceof Profile).stream()
                .flatMap(model -> Profile.from(model.analyser()).properties().stream())
                .filter(each -> each.name().equals(property))
                .map(each -> each.notation().unit())
                .findFirst()
                .orElse("");
    }
}
