package org.specwright.cli.internal;

import picocli.CommandLine;

/** Words a mistake in the arguments as one message. */
final class UsageFault {
    private UsageFault() {}

    static String explain(CommandLine.ParameterException fault) {
        CommandLine line = fault.getCommandLine();
        String cause = String.valueOf(fault.getMessage()).replaceAll("\\.$", "") + ".";
        if (fault instanceof CommandLine.UnmatchedArgumentException unmatched && !unmatched.isUnknownOption()) {
            String word = unmatched.getUnmatched().get(0);
            cause = line.getSubcommands().isEmpty()
                    ? "The argument \"" + word
                            + "\" is one too many. Put quotes round steps, and round names with spaces."
                    : "\"" + word + "\" is neither a command nor a project folder. The commands are: "
                            + String.join(", ", line.getSubcommands().keySet()) + ".";
        }
        return cause + " See " + line.getCommandSpec().qualifiedName() + " --help.";
    }
}
