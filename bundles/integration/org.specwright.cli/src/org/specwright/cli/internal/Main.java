package org.specwright.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.specwright.cli.syntax.OptionHints;
import org.specwright.cli.syntax.ShellLine;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.PluginException;
import org.specwright.core.memory.Heap;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.Registry;
import org.specwright.core.store.WholeFile;
import org.specwright.linalg.status.OpenBlas;
import org.specwright.model.history.Release;
import org.specwright.records.Gate;
import org.specwright.terminal.Tasks;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Reads the arguments, runs the command, and turns every failure into one message and an exit code. */
@Command(
        name = "specwright",
        version = Release.NAME,
        scope = CommandLine.ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpAutoWidth = true,
        description =
                "Near-infrared spectroscopy and chemometrics. Without a command, or with a project folder, the workbench opens.")
public final class Main {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int FAULT = 3;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(runInTerminal(arguments));
    }

    /** Runs a command as the program would, and returns its exit code. What it prints does not depend on the time taken. */
    public static int run(Writer out, Writer err, String... arguments) {
        return run(out, err, false, () -> 0, arguments);
    }

    /**
     * The same, with the time left of a long job.
     *
     * @param interactive whether {@code err} is a terminal, in which a line can be written over
     * @param clock gives nanoseconds
     */
    public static int run(Writer out, Writer err, boolean interactive, LongSupplier clock, String... arguments) {
        return run(new StreamTerminal(out, err, interactive, clock), arguments);
    }

    /** The launcher calls it by this name. */
    public static int runInTerminal(String[] arguments) {
        // System.out would swallow the error of a full disk or a closed pipe.
        Writer out = ConsoleText.on(new FileOutputStream(FileDescriptor.out), "stdout");
        Writer err = ConsoleText.on(System.err, "stderr");
        // Java cannot tell where standard error goes, so the start script says so.
        boolean interactive = System.console() != null && !Boolean.getBoolean("specwright.redirected");
        return run(out, err, interactive, System::nanoTime, arguments);
    }

    private static int run(StreamTerminal terminal, String[] arguments) {
        try {
            int code = execute(terminal, withHelpLast(ShellLine.received(arguments)));
            OpenBlas.warning().ifPresent(terminal::add);
            terminal.finish();
            return code;
        } catch (CommandLine.ParameterException e) {
            terminal.fail(UsageFault.explain(e));
            return BAD_INPUT;
        } catch (InputException e) {
            terminal.fail(OptionHints.worded(e.note()));
            return BAD_INPUT;
        } catch (InvalidPathException e) {
            terminal.fail(String.valueOf(e.getMessage()));
            return BAD_INPUT;
        } catch (PluginException e) {
            terminal.fail(String.valueOf(e.getMessage()));
        } catch (UncheckedIOException e) {
            terminal.fail("Reading or writing failed: " + WholeFile.reason(e.getCause()) + ".");
        } catch (OutOfMemoryError e) {
            terminal.fail(Heap.explain(e));
            return BAD_INPUT;
        } catch (RuntimeException e) {
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            terminal.fail("This is a fault in Specwright; please report it. "
                    + trace.toString().strip());
        }
        return FAULT;
    }

    /** The parser's own help command goes one level deep, and would ignore the last word of "help routine watch". */
    private static String[] withHelpLast(String[] arguments) {
        return arguments.length == 3 && arguments[0].equals("help")
                ? new String[] {arguments[1], arguments[2], "--help"}
                : arguments;
    }

    /** Reflecting on every command would slow each start, so one that is named comes alone. */
    private static CommandLine commandLineFor(String[] arguments, Notes notes) {
        String first = arguments.length == 0 ? "" : arguments[0];
        CommandLine line = new CommandLine(new Main());
        if (Registry.has(Tasks.POINT, first)) {
            add(Registry.get(Tasks.POINT, first), line);
        } else if (!first.equals("--version")) {
            for (Extension<Task> command : Registry.all(Tasks.POINT)) {
                try {
                    add(Registry.get(Tasks.POINT, command.id()), line);
                } catch (PluginException broken) {
                    notes.add(String.valueOf(broken.getMessage()));
                }
            }
            line.addSubcommand(CommandLine.HelpCommand.class);
        }
        return line;
    }

    private static void add(Extension<Task> command, CommandLine line) {
        command.guarded(() -> line.addSubcommand(command.id(), command.create()));
    }

    static CommandLine.ParameterException noCommand(CommandLine group) {
        return new CommandLine.ParameterException(
                group,
                "Name a command: " + String.join(", ", group.getSubcommands().keySet()));
    }

    private static int execute(Terminal terminal, String[] arguments) {
        StringWriter help = new StringWriter();
        CommandLine line = commandLineFor(arguments, terminal)
                .setExpandAtFiles(false)
                .registerConverter(Path.class, Arguments::path)
                .setHelpFactory(HelpPage::new)
                .setOut(new PrintWriter(help))
                .setErr(new PrintWriter(help))
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
        CommandLine.ParseResult parsed = line.parseArgs(arguments);
        if (CommandLine.printHelpIfRequested(parsed)) {
            terminal.print(help.toString().stripTrailing());
            return DONE;
        }
        List<CommandLine> chain = parsed.asCommandLineList();
        CommandLine last = chain.get(chain.size() - 1);
        if (last.getCommand() instanceof Task task) {
            Outputs.requireWritable(last.getCommandSpec());
            Optional<Path> marked = BomOption.fileOf(last.getCommandSpec());
            Extension<Task> command = Registry.get(Tasks.POINT, chain.get(1).getCommandName());
            Gate outer = new Gate(SignInOptions.of(last.getCommandSpec()), Clock.systemUTC()).install();
            try {
                // A fault of our own is to be reported with its trace, and that of a plug-in with the plug-in's name.
                int code = command.isBuiltIn() ? task.run(terminal) : command.guarded(() -> task.run(terminal));
                marked.ifPresent(BomOption::mark);
                return code;
            } finally {
                outer.install();
            }
        }
        throw noCommand(last);
    }
}
