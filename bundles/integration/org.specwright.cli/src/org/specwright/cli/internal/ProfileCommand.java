package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.model.ModelFile;
import org.specwright.model.plan.Purpose;
import org.specwright.model.profile.Profile;
import org.specwright.model.profile.Property;
import org.specwright.model.result.Notation;
import org.specwright.model.result.ResultLimits;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "profile",
        description =
                "Join models of several properties into one, add derived properties, and say how each is reported.")
public final class ProfileCommand implements Task {
    @Parameters(paramLabel = "MODEL", arity = "1..*", description = "Quantification models, or profiles.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "MODEL",
            required = true,
            description = "The model file to write.")
    private Path output = Arguments.REQUIRED;

    @Option(names = "--derive", paramLabel = "NAME=EXPRESSION", description = Arguments.DERIVE)
    private List<String> derived = new ArrayList<>();

    @Option(
            names = "--unit",
            paramLabel = "NAME=UNIT",
            description = "Such as protein=%%. This and the next three may be repeated.")
    private Map<String, String> units = new LinkedHashMap<>();

    @Option(
            names = "--decimals",
            paramLabel = "NAME=COUNT",
            description = "For cards and certificates. Tables keep every digit.")
    private Map<String, String> decimals = new LinkedHashMap<>();

    @Option(
            names = "--warning-limits",
            paramLabel = "NAME=LOW..HIGH",
            description = "Flag results outside these. Either end may be left open.")
    private Map<String, String> warningLimits = new LinkedHashMap<>();

    @Option(names = "--action-limits", paramLabel = "NAME=LOW..HIGH", description = "The same, for graver deviations.")
    private Map<String, String> actionLimits = new LinkedHashMap<>();

    @Option(
            names = "--first",
            paramLabel = "NAME",
            description = "Put this property first. Repeat it to give the whole order.")
    private List<String> first = new ArrayList<>();

    @Option(names = "--without", paramLabel = "NAME", description = "Leave this property out. May be repeated.")
    private List<String> without = new ArrayList<>();

    @Mixin
    private JsonOption printing = new JsonOption();

    @Override
    public int run(Terminal terminal) {
        List<Property> properties = new ArrayList<>();
        files.forEach(file -> properties.addAll(
                Profile.from(Arguments.quantifier(file, terminal)).properties()));
        for (String name : without) {
            if (!properties.removeIf(each -> each.name().equalsIgnoreCase(name.strip()))) {
                throw new InputException("--without: None of the models has a property \"" + name + "\".");
            }
        }
        Profile joined = new Profile(properties).deriving(Arguments.formulas("--derive", derived));
        Stream.of(units, decimals, warningLimits, actionLimits)
                .flatMap(given -> given.keySet().stream())
                .forEach(joined::property);
        Profile profile = new Profile(joined.properties().stream()
                        .map(each -> Arguments.at(each.name(), () -> described(each)))
                        .toList())
                .ordered(first);
        // A profile may be written over itself, but must not take the place of a single model.
        new Outputs(files.stream()
                        .filter(file -> ModelFile.readPurpose(file) != Purpose.PROFILE)
                        .toList())
                .addModel(output, profile)
                .write();
        profile.misfit().ifPresent(terminal::add);
        TextTable lines = TextTable.ofText();
        profile.contents().forEach(lines::row);
        printing.print(terminal, () -> ProfileSummary.json(profile), () -> lines.toString());
        return Main.DONE;
    }

    private Property described(Property property) {
        Notation own = property.notation();
        return property.with(own.withUnit(given(units, property).orElse(own.unit()))
                        .withDecimals(given(decimals, property).orElse(own.decimalsText())))
                .with(new ResultLimits(
                        given(warningLimits, property)
                                .map(ResultLimits.Bounds::parse)
                                .orElse(property.limits().warning()),
                        given(actionLimits, property)
                                .map(ResultLimits.Bounds::parse)
                                .orElse(property.limits().action())));
    }

    private static Optional<String> given(Map<String, String> byName, Property property) {
        return byName.entrySet().stream()
                .filter(each ->
                        each.getKey().strip().equalsIgnoreCase(property.name().strip()))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
