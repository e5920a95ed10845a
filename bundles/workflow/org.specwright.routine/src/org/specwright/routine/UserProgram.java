package org.specwright.routine;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.store.WholeFile;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;

/** A program that is told of violations. No shell takes part, so a sample's name is never more than an argument. */
public record UserProgram(Path file, Duration patience) {
    private static final boolean ON_WINDOWS = File.separatorChar == '\\';

    public static UserProgram of(Path file) {
        if (file.toString().matches("(?is).*\\.(bat|cmd)[. ]*")) {
            throw new InputException(file
                    + " is a batch file, whose arguments Windows would run as commands. Name another kind of program.");
        }
        if (ON_WINDOWS && !file.toString().matches("(?is).*\\.(exe|com)")) {
            throw new InputException("Windows cannot start " + file + " by itself. Name a program that ends in .exe.");
        }
        if (!Files.isRegularFile(file) || !Files.isExecutable(file)) {
            throw new InputException(
                    file + " is not a program that you may run. Give the path of its file, without arguments.");
        }
        return new UserProgram(file.toAbsolutePath(), Duration.ofSeconds(30));
    }

    /** Waits for it. Whatever goes wrong is a note, since the result stands. */
    void run(Recorded violation, Notes notes) {
        String about = "The program " + file + ", run for measurement " + violation.number() + ", ";
        try {
            Process process = new ProcessBuilder(
                            file.toString(),
                            String.valueOf(violation.number()),
                            Words.of(violation.verdict()),
                            argument(violation.sample().name()),
                            argument(violation.headline()))
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            if (!process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                process.destroyForcibly();
                notes.add(about + "took more than " + Numbers.exact(patience.toMillis() / 1e3) + " s and was ended.");
            } else if (process.exitValue() != 0) {
                notes.add(about + "failed with exit code " + process.exitValue() + ".");
            }
        } catch (IOException e) {
            notes.add(about + "could not be started: " + WholeFile.reason(e) + ".");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** Windows hands a program one line, in which a double quote would move the bounds of the arguments. */
    private static String argument(String text) {
        return (ON_WINDOWS ? text.replace('"', '\'') : text).replace('\0', ' ');
    }
}
