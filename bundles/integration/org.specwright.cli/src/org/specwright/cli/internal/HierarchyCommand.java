package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.io.Input;
import org.specwright.model.Analyser;
import org.specwright.model.Hierarchy;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "hierarchy",
        description = "Link models to the products of an identification, and save them all as one model.")
public final class HierarchyCommand implements Task {
    @Parameters(paramLabel = "MODEL", description = "The identification model at the top, or a hierarchy to add to.")
    private Path top = Arguments.REQUIRED;

    @Option(
            names = "--link",
            arity = "3",
            required = true,
            hideParamSyntax = true,
            paramLabel = "MODEL PRODUCT NEXT",
            description = "Samples that MODEL identifies as PRODUCT go on to NEXT. Give it once for each link.")
    private List<String> words = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "MODEL",
            required = true,
            description = "The model file to write.")
    private Path output = Arguments.REQUIRED;

    private record Link(Path from, String product, Path to) {}

    @Override
    public int run(Terminal terminal) {
        List<Link> links = IntStream.range(0, words.size() / 3)
                .mapToObj(i -> new Link(
                        Path.of(words.get(3 * i)), words.get(3 * i + 1).strip(), Path.of(words.get(3 * i + 2))))
                .toList();
        Set<Link> unused = new LinkedHashSet<>(links);
        Hierarchy hierarchy = grow(top, List.of(), links, unused, terminal);
        if (!unused.isEmpty()) {
            throw new InputException("No link leads from " + top + " to "
                    + unused.iterator().next().from()
                    + ", so its own link would never be followed. Link it to a product first.");
        }
        new Outputs(Stream.concat(Stream.of(top), links.stream().map(Link::to)).toList())
                .addModel(output, hierarchy)
                .write();
        hierarchy.misfits().forEach(terminal::add);
        terminal.print(ClassSummary.text(hierarchy));
        return Main.DONE;
    }

    private static Hierarchy grow(Path file, List<Path> above, List<Link> links, Set<Link> unused, Notes notes) {
        if (above.stream().anyMatch(earlier -> Outputs.isSame(earlier, file))) {
            throw Hierarchy.cycle(file.toString());
        }
        Analyser model = Arguments.analyser(file, notes);
        String name = Input.stem(String.valueOf(file.getFileName()));
        Hierarchy level = above.isEmpty()
                ? Hierarchy.startingWith(name, file.toString(), model)
                : Hierarchy.of(name, file.toString(), model);
        for (Link link : links) {
            if (Outputs.isSame(link.from(), file)) {
                unused.remove(link);
                level = level.with(
                        link.product(),
                        grow(
                                link.to(),
                                Stream.concat(above.stream(), Stream.of(file)).toList(),
                                links,
                                unused,
                                notes));
            }
        }
        return level;
    }
}
