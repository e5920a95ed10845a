package org.specwright.cli.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command's help, with its required options in the synopsis, and those for reading files set apart. */
@NonNullByDefault({})
final class HelpPage extends Help {
    HelpPage(CommandSpec command, ColorScheme colours) {
        super(command, colours);
    }

    @Override
    public String abbreviatedSynopsis() {
        return super.abbreviatedSynopsis().stripTrailing()
                + commandSpec().options().stream()
                        .filter(OptionSpec::required)
                        .map(option -> " " + option.shortestName() + " " + option.paramLabel())
                        .collect(Collectors.joining())
                + System.lineSeparator();
    }

    @Override
    public String optionList() {
        List<OptionSpec> reading = commandSpec().mixins().values().stream()
                .filter(mixin -> mixin.userObject() instanceof InputOptions)
                .flatMap(mixin -> mixin.options().stream())
                .toList();
        List<OptionSpec> own = commandSpec().options().stream()
                .filter(option -> !reading.contains(option))
                .toList();
        return optionListExcludingGroups(own)
                + (reading.isEmpty()
                        ? ""
                        : createHeading("%nHow files are read:%n") + optionListExcludingGroups(reading));
    }
}
