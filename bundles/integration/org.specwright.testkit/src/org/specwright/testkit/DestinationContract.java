package org.specwright.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Registry;
import org.specwright.routine.Destinations;
import org.specwright.routine.spi.Delivery;
import org.specwright.routine.spi.Destination;

/** What holds for every destination of results. */
record DestinationContract(Call call, Callable<String> received) {
    /** One step of a delivery. */
    private interface Step {
        boolean take(Destination<Record> destination, Record settings) throws IOException;
    }

    List<Clause> clauses() {
        return List.of(
                new Clause("the receiver sees nothing before the delivery, however often it is prepared", () -> {
                    Delivery delivery = delivery("early");
                    prepare(delivery);
                    prepare(delivery);
                    assertFalse(received.call().contains(delivery.sample()), "The result is in sight");
                }),
                new Clause("it does not claim that a result has arrived which was only prepared", () -> {
                    Delivery delivery = delivery("waiting");
                    prepare(delivery);
                    assertFalse(
                            take((destination, settings) -> destination.hasArrived(delivery, settings)),
                            "That result would be lost");
                }),
                new Clause("each result arrives with its sample and value, and none replaces another", () -> {
                    List<Delivery> both = List.of(delivery("Größe"), delivery("second"));
                    for (Delivery delivery : both) {
                        prepare(delivery);
                        take((destination, settings) -> {
                            destination.deliver(delivery, settings);
                            return true;
                        });
                    }
                    String seen = received.call();
                    both.forEach(delivery ->
                            assertTrue(seen.contains(delivery.sample()), delivery.sample() + " is not in: " + seen));
                    assertTrue(seen.contains("12.75") || seen.contains("12,75"), "The value is not in: " + seen);
                }));
    }

    private void prepare(Delivery delivery) {
        take((destination, settings) -> {
            destination.prepare(delivery, settings);
            return true;
        });
    }

    private boolean take(Step step) {
        return Registry.configure(Destinations.POINT, call).use((destination, settings) -> {
            try {
                return step.take(destination, settings);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static Delivery delivery(String name) {
        String id = UUID.randomUUID().toString();
        String sample = name + "-" + id.substring(0, 8);
        Map<String, Delivery.Cell> columns = new LinkedHashMap<>();
        columns.put("sample", Delivery.Cell.of(sample));
        columns.put("verdict", Delivery.Cell.of("good"));
        columns.put("protein", new Delivery.Cell("12.75", 12.75));
        return new Delivery(
                id, name.length(), Instant.parse("2026-01-02T03:04:05Z"), sample, List.of("protein"), columns);
    }
}
