package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.specwright.core.text.Words;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words a mistake in the arguments as one message. */
final class UsageFault {
    private UsageFault() {}

    static String explain(ParameterException fault) {
        return cause(fault) + " See " + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help.";
    }

    private static String cause(ParameterException fault) {
        String message = String.valueOf(fault.getMessage());
        if (fault instanceof UnmatchedArgumentException unmatched) {
            return unmatched(unmatched);
        }
        if (fault instanceof MissingParameterException missing
                && message.matches("Missing required (?!parameter for).*")) {
            return "The command needs "
                    + missing.getMissing().stream().map(UsageFault::spelt).collect(Collectors.joining(" and ")) + ".";
        }
        return Words.capitalised(message.replace("option option", "option")
                        .replaceFirst(" is not an? (int|long)$", " is not a whole number")
                        .replaceFirst("\\.$", ""))
                + ".";
    }

    private static String unmatched(UnmatchedArgumentException fault) {
        String word = fault.getUnmatched().get(0);
        if (fault.isUnknownOption()) {
            List<String> alike = fault.getSuggestions();
            return "There is no option " + word + "."
                    + (alike.isEmpty() ? "" : " Did you mean " + String.join(" or ", alike) + "?");
        }
        if (fault.getCommandLine().getSubcommands().isEmpty()) {
            return "The argument \"" + word + "\" is one too many. "
                    + (Path.of(word).toFile().isFile()
                            ? "To use several files as one data set, join them with convert first."
                            : "Put quotes round steps, and round names with spaces.");
        }
        return "\"" + word + "\" is "
                + (Objects.isNull(fault.getCommandLine().getParent())
                        ? "neither a command nor a project folder"
                        : "no command")
                + ". The commands are: "
                + String.join(", ", fault.getCommandLine().getSubcommands().keySet()) + ".";
    }

    private static String spelt(ArgSpec argument) {
        return (argument instanceof OptionSpec option ? option.longestName() + " " : "") + argument.paramLabel();
    }
}
