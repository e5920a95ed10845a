package org.specwright.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.specwright.core.registry.Registry;

/** What holds for every editor of items. It needs no screen, and so does not open the editor. */
record EditorContract(String id) {
    private static final List<String> ITEMS = List.of("data-set", "model", "published", "profile", "hierarchy");

    List<Clause> clauses() {
        return List.of(
                new Clause("it is a named editor of the workbench, whose class extends ProjectEditor", () -> {
                    Map<String, String> editor = declared("org.eclipse.ui.editors");
                    assertFalse(editor.getOrDefault("name", "").isBlank(), "It needs a name");
                    Class<?> type = Class.forName(
                            editor.getOrDefault("class", ""), false, EditorContract.class.getClassLoader());
                    type.getConstructor();
                    assertTrue(
                            Class.forName("org.specwright.ui.parts.ProjectEditor", false, type.getClassLoader())
                                    .isAssignableFrom(type),
                            type.getName());
                }),
                new Clause(
                        "it is offered for kinds of item that exist",
                        () -> assertTrue(
                                ITEMS.containsAll(List.of(declared("org.specwright.ui.itemEditors")
                                        .getOrDefault("items", "")
                                        .split(" "))),
                                "The kinds are " + ITEMS)));
    }

    private Map<String, String> declared(String point) {
        return Registry.attributes(point).stream()
                .filter(entry -> id.equals(entry.get("id")))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No plugin.xml declares it under " + point));
    }
}
