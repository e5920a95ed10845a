package org.specwright.ui.routine.internal;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.Registry;
import org.specwright.routine.ResultLog;
import org.specwright.service.Binding;
import org.specwright.service.Service;

/** How this computer serves a project. A copy of the project on another computer serves nothing by accident. */
record ServiceChoices(Remembered remembered) {
    private static final String ON = "service";

    boolean isOn() {
        return remembered.is(ON);
    }

    void switchTo(boolean on) {
        remembered.put(ON, on);
        remembered.save();
    }

    String get(String key, String usual) {
        return remembered.get(ON + "." + key, usual);
    }

    void putAll(Map<String, String> choices) {
        choices.forEach((key, value) -> remembered.put(ON + "." + key, value));
        remembered.save();
    }

    /** At first that is HTTP alone. */
    boolean offers(Extension<?> protocol) {
        return Boolean.parseBoolean(
                get(protocol.id(), String.valueOf(protocol.id().equals("http"))));
    }

    String port(Extension<?> protocol) {
        return get(protocol.id() + ".port", protocol.attribute("port"));
    }

    Call settings(Extension<?> protocol) {
        return Call.parse(get(protocol.id() + ".settings", protocol.id()));
    }

    String address() {
        return get("address", Binding.LOOPBACK);
    }

    boolean isSecured() {
        return Boolean.parseBoolean(get("secured", "false"));
    }

    String freshness() {
        return get("freshness", String.valueOf(Service.USUAL_FRESHNESS.toSeconds()));
    }

    /** What starts the service as it is chosen now, on any thread. */
    Supplier<Service> starter(ResultLog log, Notes notes) {
        List<Service.Door> doors = Registry.all(Service.PROTOCOLS).stream()
                .filter(this::offers)
                .map(protocol -> new Service.Door(settings(protocol), Integer.parseInt(port(protocol))))
                .toList();
        if (doors.isEmpty()) {
            throw new InputException("No protocol is chosen. Tick one under Ports and security.");
        }
        Binding binding = new Binding(Binding.addressOf(address()), isSecured(), Binding.usualKeys());
        Duration freshness = Duration.ofSeconds(Long.parseLong(freshness()));
        return () -> new Service(log, doors, binding, freshness, notes);
    }

    /** To tell whether anything has changed. */
    List<Object> all() {
        return List.of(
                isOn(),
                address(),
                isSecured(),
                freshness(),
                Registry.all(Service.PROTOCOLS).stream()
                        .map(each -> List.of(offers(each), port(each), settings(each)))
                        .toList());
    }
}
