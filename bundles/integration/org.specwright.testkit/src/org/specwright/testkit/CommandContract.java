package org.specwright.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.specwright.core.registry.Registry;
import org.specwright.terminal.Tasks;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine;

/** What holds for every command. */
record CommandContract(String id, List<String> arguments) {
    /** Keeps what a command prints. */
    private record Recorder(StringWriter out, List<String> notes) implements Terminal {
        @Override
        public void print(String text) {
            out.write(text + "\n");
        }

        @Override
        public void tell(String sentence) {
            notes.add(sentence);
        }

        @Override
        public void await(String instruction) {
            notes.add(instruction);
        }

        @Override
        public void add(String sentence) {
            notes.add(sentence);
        }

        @Override
        public boolean isCancelled() {
            return false;
        }
    }

    List<Clause> clauses() {
        return List.of(
                new Clause("its help has its id, and describes it and every argument", () -> {
                    CommandLine.Model.CommandSpec own = line().getCommandSpec();
                    assertEquals(id, own.name());
                    assertTrue(own.usageMessage().description().length > 0, "The command needs a description");
                    own.args()
                            .forEach(argument -> assertTrue(
                                    argument.description().length > 0, argument.paramLabel() + " needs a description"));
                }),
                new Clause(
                        "it succeeds, and prints the same in any locale",
                        () -> assertEquals(run(Locale.US), run(Locale.GERMANY))),
                new Clause("it prints to its terminal alone", () -> {
                    PrintStream before = System.out;
                    ByteArrayOutputStream stray = new ByteArrayOutputStream();
                    System.setOut(new PrintStream(stray, true, StandardCharsets.UTF_8));
                    try {
                        run(Locale.US);
                    } finally {
                        System.setOut(before);
                    }
                    assertEquals("", stray.toString(StandardCharsets.UTF_8));
                }));
    }

    private String run(Locale locale) {
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(locale);
            List<CommandLine> chain =
                    line().parseArgs(arguments.toArray(String[]::new)).asCommandLineList();
            Recorder terminal = new Recorder(new StringWriter(), new ArrayList<>());
            assertEquals(0, chain.get(chain.size() - 1).<Task>getCommand().run(terminal), "The exit code");
            return terminal.out().toString();
        } finally {
            Locale.setDefault(before);
        }
    }

    private CommandLine line() {
        return new CommandLine(Registry.get(Tasks.POINT, id).create());
    }
}
