package org.specwright.model.profile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.formula.Formula;
import org.specwright.core.progress.ProgressPart;
import org.specwright.core.store.Document;
import org.specwright.core.text.Words;
import org.specwright.model.Analyser;
import org.specwright.model.Calibrated;
import org.specwright.model.Model;
import org.specwright.model.plan.Purpose;
import org.specwright.model.result.Finding;
import org.specwright.model.result.Notation;
import org.specwright.model.result.Prediction;
import org.specwright.model.result.Result;
import org.specwright.model.result.ResultColumn;
import org.specwright.model.result.ResultTable;
import org.specwright.model.result.ResultView;

/** A model of several properties, in the order in which they are reported. It holds a copy of the model of each. */
public final class Profile implements Analyser {
    private final List<Property> properties;
    private final List<Property.Measured> measured;
    private final List<Derivation> derivations;

    public Profile(List<? extends Property> properties) {
        this.properties = List.copyOf(properties);
        measured = this.properties.stream()
                .flatMap(each ->
                        each instanceof Property.Measured own ? Stream.of(own) : Stream.<Property.Measured>empty())
                .toList();
        if (measured.isEmpty()) {
            throw new InputException("A profile needs at least one property that a model predicts.");
        }
        requireDistinct(
                this.properties.stream().map(Property::name).toList(),
                "A profile cannot have two properties named \"%s\". Keep one of them.");
        requireDistinct(columns(), "The results would have two columns headed \"%s\". Give the property another name.");
        derivations = new Derivations(this.properties, measured).all();
    }

    public static Profile of(Document stored) {
        return new Profile(
                stored.children("properties").stream().map(Property::of).toList());
    }

    /** A profile as it is, or a quantification as a profile of one property. Any other model is refused. */
    public static Profile from(Analyser any) {
        if (any instanceof Model model) {
            return new Profile(List.of(Property.Measured.of(model)));
        }
        if (any instanceof Profile profile) {
            return profile;
        }
        throw new InputException(
                "This is " + any.purpose().phrase() + ", but a quantification model or a profile is needed.");
    }

    /** With the units that the data state for their columns. */
    public static Profile of(List<Model> models, DataSet data) {
        return new Profile(models.stream()
                .map(model -> Property.Measured.of(model)
                        .with(Notation.PLAIN.withUnit(
                                data.column(model.property()).unit())))
                .toList());
    }

    public List<Property> properties() {
        return properties;
    }

    public List<Property.Measured> measured() {
        return measured;
    }

    public List<Model> models() {
        return measured.stream().map(Property.Measured::model).toList();
    }

    public List<Derivation> derivations() {
        return derivations;
    }

    /** In any letter case. */
    public Property property(String name) {
        return find(properties, name)
                .orElseThrow(() -> new InputException(
                        "The profile has no property \"" + name + "\". It has: " + Words.list(quantities(), 30) + "."));
    }

    public Model modelOf(String name) {
        if (property(name) instanceof Property.Measured own) {
            return own.model();
        }
        throw new InputException("\"" + name + "\" is derived from other properties, so it has no model of its own.");
    }

    @Override
    public List<String> quantities() {
        return properties.stream().map(Property::name).toList();
    }

    public Profile plus(List<? extends Property> more) {
        return new Profile(
                Stream.<Property>concat(properties.stream(), more.stream()).toList());
    }

    public Profile deriving(List<Formula> formulas) {
        return plus(formulas.stream().map(Property.Derived::of).toList());
    }

    public Profile without(String name) {
        Property gone = property(name);
        return new Profile(properties.stream().filter(each -> each != gone).toList());
    }

    public Profile changed(String name, UnaryOperator<Property> change) {
        Property old = property(name);
        return new Profile(properties.stream()
                .map(each -> each == old ? change.apply(each) : each)
                .toList());
    }

    /** With the named properties first, in that order. */
    public Profile ordered(List<String> first) {
        return new Profile(Stream.concat(first.stream().map(this::property), properties.stream())
                .distinct()
                .toList());
    }

    public Profile withMeasured(UnaryOperator<Property.Measured> change) {
        return new Profile(properties.stream()
                .map(each -> each instanceof Property.Measured own ? change.apply(own) : each)
                .toList());
    }

    /** With each of these in the place of the model of its property. */
    public Profile withModels(List<Model> others) {
        return withMeasured(own -> others.stream()
                .filter(model -> model.property().equalsIgnoreCase(own.name()))
                .findFirst()
                .map(own::with)
                .orElse(own));
    }

    /** Says so if its models were built on different axes or signals, and so may be of different instruments. */
    public Optional<Note> misfit() {
        return models().stream()
                .filter(model -> !model.inputAxis().equals(inputAxis()) || model.inputSignal() != inputSignal())
                .findFirst()
                .map(model -> Note.warning("The models were built on different spectra: "
                        + measured.get(0).name() + " on " + Words.of(inputSignal()) + " at " + inputAxis() + ", but "
                        + model.property() + " on " + Words.of(model.inputSignal()) + " at " + model.inputAxis()
                        + ". Check that one measurement serves them all."));
    }

    /** A line for each property. */
    @Override
    public List<String> contents() {
        return properties.stream()
                .map(each -> each.notation().title(each.name()) + ": " + each.summary()
                        + clause("decimals", each.notation().decimalsText())
                        + clause("warning limits", each.limits().warning().words())
                        + clause("action limits", each.limits().action().words()))
                .toList();
    }

    @Override
    public Purpose purpose() {
        return Purpose.PROFILE;
    }

    @Override
    public String description() {
        return "Profile of " + Words.list(quantities());
    }

    @Override
    public Axis inputAxis() {
        return measured.get(0).model().inputAxis();
    }

    @Override
    public Signal inputSignal() {
        return measured.get(0).model().inputSignal();
    }

    @Override
    public ResultTable table() {
        return ResultTable.ofVerdict().with(namedAnswers().stream());
    }

    @Override
    public List<ResultColumn> namedAnswers() {
        return quantities().stream()
                .flatMap(name -> ResultTable.ofQuantity(name).answersOf(name).stream())
                .toList();
    }

    @Override
    public List<Calibrated> parts() {
        return List.copyOf(models());
    }

    @Override
    public Profile withParts(UnaryOperator<Calibrated> change) {
        return withMeasured(own -> own.with((Model) change.apply(own.model())));
    }

    @Override
    public List<Note> warnings() {
        PropertyNotes notes = new PropertyNotes();
        measured.forEach(own -> own.model().warnings().forEach(notes.of(own.name())::add));
        return notes.all();
    }

    @Override
    public List<Result> analyse(Spectra spectra, Notes notes, Progress progress) {
        // The models mostly have the same to say of a file, such as that it was resampled.
        Set<Note> said = Collections.synchronizedSet(new LinkedHashSet<>());
        List<List<Prediction>> predictions = new ArrayList<>();
        for (Property.Measured own : measured) {
            try {
                predictions.add(own.judging()
                        .predict(
                                spectra,
                                Notes.to(said::add),
                                ProgressPart.of(progress, predictions.size(), measured.size())));
            } catch (InputException e) {
                throw e.in(own.name());
            }
        }
        said.forEach(notes::add);
        return new ResultView(
                spectra.names(),
                row -> findings(predictions.stream().map(each -> each.get(row)).toList()));
    }

    @Override
    public Document document() {
        return new Document()
                .put("kind", Words.of(purpose()))
                .putChildren(
                        "properties",
                        properties.stream().map(Property::document).toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Profile that && properties.equals(that.properties);
    }

    @Override
    public int hashCode() {
        return properties.hashCode();
    }

    static Optional<Property> find(List<Property> among, String name) {
        return among.stream()
                .filter(each -> each.name().strip().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    private List<Finding> findings(List<Prediction> predictions) {
        Iterator<Prediction> nextMeasured = predictions.iterator();
        Iterator<Derivation> nextDerived = derivations.iterator();
        List<Finding> findings = new ArrayList<>();
        for (Property each : properties) {
            findings.add(
                    each instanceof Property.Measured own
                            ? new Finding.Quantity(
                                    own.name(),
                                    nextMeasured.next(),
                                    own.limits(),
                                    own.model().error(),
                                    own.notation())
                            : nextDerived.next().finding(predictions));
        }
        return findings;
    }

    private static void requireDistinct(List<String> names, String refusal) {
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String name : names) {
            if (!seen.add(name.strip())) {
                throw new InputException(refusal.formatted(name));
            }
        }
    }

    private static String clause(String label, String value) {
        return value.isEmpty() ? "" : "; " + label + " " + value;
    }
}
