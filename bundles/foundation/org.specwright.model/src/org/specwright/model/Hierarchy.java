package org.specwright.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.store.Document;
import org.specwright.core.text.Words;
import org.specwright.linalg.Matrix;
import org.specwright.model.plan.Purpose;
import org.specwright.model.result.Result;
import org.specwright.model.result.ResultColumn;
import org.specwright.model.result.ResultTable;

/**
 * A model, and the models that follow each of its products. It holds copies of them all, so it is one file.
 *
 * @param source where the model was taken from: a file, or the id of a project's item
 */
public record Hierarchy(String name, String source, Analyser model, List<Link> links) implements Analyser {
    public record Link(String product, Hierarchy next) {}

    public Hierarchy {
        links = List.copyOf(links);
        for (Link link : links) {
            if (model.purpose() != Purpose.IDENTIFICATION) {
                throw new InputException(name + " is " + model.purpose().phrase()
                        + ", so no model can follow it. Only products lead on.");
            }
            if (!model.products().contains(link.product())) {
                throw new InputException(name + " has no product \"" + link.product() + "\". Its products are: "
                        + Words.list(model.products(), 30) + ".");
            }
            if (link.next().members().anyMatch(member -> isSame(member.model(), model))) {
                throw cycle(name);
            }
            requireDistinct(name, link.product(), following(links, link.product()));
        }
    }

    /** A model with no links yet. A hierarchy stays what it is. */
    public static Hierarchy of(String name, String source, Analyser model) {
        return model instanceof Hierarchy whole ? whole : new Hierarchy(name, source, model, List.of());
    }

    /** As {@link #of}, for the top of a hierarchy. */
    public static Hierarchy startingWith(String name, String source, Analyser model) {
        Hierarchy top = of(name, source, model);
        if (top.model.purpose() != Purpose.IDENTIFICATION) {
            throw new InputException("A hierarchy starts with an identification model, but " + name + " is "
                    + top.model.purpose().phrase() + ".");
        }
        return top;
    }

    public static Hierarchy of(Document stored) {
        Analyser model = ModelFile.analyser(stored.child("model"));
        if (model instanceof Hierarchy) {
            throw new IllegalArgumentException("a level of the hierarchy is no single model");
        }
        return new Hierarchy(
                stored.text("name"),
                stored.text("source"),
                model,
                stored.children("links").stream()
                        .map(link -> new Link(link.text("product"), of(link.child("next"))))
                        .toList());
    }

    public static InputException cycle(String name) {
        return new InputException(
                name + " would lead back to itself. A hierarchy cannot have a cycle: remove that link.");
    }

    @Override
    public Document document() {
        return new Document()
                .put("kind", Words.of(purpose()))
                .put("name", name)
                .put("source", source)
                .put("model", model.document())
                .putChildren(
                        "links",
                        links.stream()
                                .map(link -> new Document()
                                        .put("product", link.product())
                                        .put("next", link.next().document()))
                                .toList());
    }

    public List<Hierarchy> following(String product) {
        return following(links, product);
    }

    /** This level and all below it. */
    public Stream<Hierarchy> members() {
        return Stream.concat(
                Stream.of(this), links.stream().flatMap(link -> link.next().members()));
    }

    public Hierarchy with(String product, Hierarchy next) {
        return new Hierarchy(
                name,
                source,
                model,
                Stream.concat(links.stream(), Stream.of(new Link(product, next)))
                        .toList());
    }

    public Hierarchy without(int link) {
        List<Link> left = new ArrayList<>(links);
        left.remove(link);
        return new Hierarchy(name, source, model, left);
    }

    /** @param path the index of the link to follow at each level, down to the one that changes */
    public Hierarchy changed(List<Integer> path, UnaryOperator<Hierarchy> change) {
        if (path.isEmpty()) {
            return change.apply(this);
        }
        List<Link> next = new ArrayList<>(links);
        Link old = next.get(path.get(0));
        next.set(path.get(0), new Link(old.product(), old.next().changed(path.subList(1, path.size()), change)));
        return new Hierarchy(name, source, model, next);
    }

    /** The same links between the models that {@code newer} gives for each level. */
    public Hierarchy updated(UnaryOperator<Hierarchy> newer) {
        Hierarchy top = newer.apply(this);
        return new Hierarchy(
                top.name,
                top.source,
                top.model,
                links.stream()
                        .map(link -> new Link(link.product(), link.next().updated(newer)))
                        .toList());
    }

    /**
     * A sentence for each model that cannot take spectra like those of the first, which would otherwise show only when a
     * sample reaches it. That is no error, since samples may have a wider axis.
     */
    public List<String> misfits() {
        Spectra probe = new Spectra(
                inputAxis(),
                inputSignal(),
                List.of("probe"),
                Matrix.generate(1, inputAxis().size(), (row, point) -> 0.5));
        Set<String> sentences = new LinkedHashSet<>();
        members().skip(1).forEach(member -> {
            try {
                member.model().analyse(probe, Notes.NONE, Progress.NONE);
            } catch (InputException refusal) {
                sentences.add(member.name() + " cannot take the spectra that " + name + " was built on. "
                        + refusal.getMessage());
            }
        });
        return List.copyOf(sentences);
    }

    /** The tree as indented lines. */
    @Override
    public List<String> contents() {
        List<String> lines =
                new ArrayList<>(List.of(name + " (" + Words.of(model.purpose()) + "; " + model.description() + ")"));
        for (String product : model.products()) {
            lines.add("  " + product);
            following(product).forEach(next -> next.contents().forEach(line -> lines.add("    " + line)));
        }
        return lines;
    }

    @Override
    public Purpose purpose() {
        return Purpose.HIERARCHY;
    }

    @Override
    public String description() {
        return "Hierarchy of "
                + Words.list(members().map(Hierarchy::name).distinct().toList());
    }

    @Override
    public Axis inputAxis() {
        return model.inputAxis();
    }

    @Override
    public Signal inputSignal() {
        return model.inputSignal();
    }

    @Override
    public List<String> quantities() {
        return members()
                .flatMap(member -> member.model().quantities().stream())
                .distinct()
                .toList();
    }

    @Override
    public List<String> products() {
        return members()
                .flatMap(member -> member.model().products().stream())
                .distinct()
                .toList();
    }

    @Override
    public List<Note> warnings() {
        return members()
                .flatMap(member -> member.model().warnings().stream().map(note -> note.in(member.name())))
                .distinct()
                .toList();
    }

    @Override
    public ResultTable table() {
        return ResultTable.ofPath().with(namedAnswers().stream());
    }

    @Override
    public List<ResultColumn> namedAnswers() {
        return List.copyOf(HierarchyWalk.resultColumns(this));
    }

    @Override
    public List<Calibrated> parts() {
        return members().flatMap(member -> member.model().parts().stream()).toList();
    }

    @Override
    public Hierarchy withParts(UnaryOperator<Calibrated> change) {
        return updated(level -> new Hierarchy(level.name, level.source, level.model.withParts(change), level.links));
    }

    @Override
    public List<Result> analyse(Spectra spectra, Notes notes, Progress progress) {
        return new HierarchyWalk(spectra, notes, progress).results(this);
    }

    /** Whether two models are the same fit of the same data. */
    public static boolean isSame(Analyser one, Analyser other) {
        return fits(one).equals(fits(other));
    }

    private static List<List<Object>> fits(Analyser model) {
        return model.parts().stream()
                .map(part -> List.<Object>of(part.provenance().dataSha256(), part.plan()))
                .toList();
    }

    private static List<Hierarchy> following(List<Link> links, String product) {
        return links.stream()
                .filter(link -> link.product().equals(product))
                .map(Link::next)
                .toList();
    }

    /** No sample may get two answers to one question. */
    private static void requireDistinct(String name, String product, List<Hierarchy> following) {
        String place = "The product \"" + product + "\" of " + name;
        if (following.stream()
                        .filter(next -> next.model().purpose() == Purpose.IDENTIFICATION)
                        .count()
                > 1) {
            throw new InputException(
                    place + " can lead to only one further identification model. Remove the other first.");
        }
        Set<String> taken = new HashSet<>();
        for (Hierarchy next : following) {
            for (ResultColumn column : HierarchyWalk.resultColumns(next)) {
                if (!taken.add(column.heading())) {
                    throw new InputException(
                            place + " would lead to two models for \"" + column.heading() + "\". Keep one of them.");
                }
            }
        }
    }
}
