package com.example.lab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Collectors;
import org.specwright.core.settings.Setting;
import org.specwright.routine.spi.Delivery;
import org.specwright.routine.spi.Destination;

/** Adds a line for each result to a text file. While its folder is away, Specwright keeps the results and tries again. */
public final class Logbook implements Destination<Logbook.Settings> {
    public record Settings(
            @Setting(label = "File", help = "The text file that gets a line for each result.", initial = "logbook.txt")
            String file) {}

    @Override
    public void deliver(Delivery delivery, Settings settings) throws IOException {
        String values = delivery.properties().stream()
                .map(property -> property + " " + delivery.cell(property).text())
                .collect(Collectors.joining(", "));
        String line = delivery.id() + " " + delivery.sample() + ": " + values;
        Files.writeString(
                Path.of(settings.file()),
                line.replaceAll("\\R", " ") + System.lineSeparator(),
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND,
                StandardOpenOption.SYNC);
    }

    @Override
    public boolean hasArrived(Delivery delivery, Settings settings) throws IOException {
        Path file = Path.of(settings.file());
        return Files.exists(file)
                && Files.readAllLines(file).stream().anyMatch(line -> line.startsWith(delivery.id() + " "));
    }
}
