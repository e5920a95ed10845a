package org.specwright.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.data.Axis;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.core.treatment.Treatment;
import org.specwright.export.spi.WrittenModel;
import org.specwright.linalg.Vectors;
import org.specwright.model.Judgement;
import org.specwright.model.Model;
import org.specwright.model.limits.DistanceLimits;
import org.specwright.model.limits.OutlierLimits;
import org.specwright.model.limits.WrittenDistances;
import org.specwright.model.profile.Profile;
import org.specwright.model.profile.Property;

/** Writes down what the models of a profile do. */
record ProfileArithmetic(Profile profile, Notes notes) implements WrittenModel {
    ProfileArithmetic {
        profile.misfit().ifPresent(misfit -> {
            throw new InputException(misfit.text()
                    + " An exported profile takes one kind of spectrum, so export its models one by one.");
        });
    }

    @Override
    public Axis axis() {
        return profile.inputAxis();
    }

    @Override
    public Map<String, Values> outputs() {
        Values spectra = Values.spectra(axis().size());
        Map<String, Values> values = new LinkedHashMap<>();
        Map<String, Values> distances = new LinkedHashMap<>();
        for (Model model : profile.models()) {
            values.put(model.property(), about(model, () -> result(model, spectra, distances)));
        }
        List<Values> measured = List.copyOf(values.values());
        profile.derivations()
                .forEach(each ->
                        values.put(each.property().name(), each.written().apply(measured)));
        Map<String, Values> outputs = new LinkedHashMap<>();
        profile.quantities().forEach(name -> outputs.put(name, Objects.requireNonNull(values.get(name))));
        distances.forEach((name, distance) -> {
            if (outputs.put(name, distance) != null) {
                throw new InputException(
                        "Two outputs would be named \"" + name + "\". Give the property another name.");
            }
        });
        return outputs;
    }

    @Override
    public List<WrittenModel.Line> lines() {
        profile.derivations()
                .forEach(each -> notes.add(each.property().name() + " is left out. Work it out as "
                        + each.property().formula().expression() + "."));
        return profile.models().stream()
                .map(model -> about(model, () -> line(model)))
                .toList();
    }

    @Override
    public Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "axis",
                IntStream.range(0, axis().size())
                        .mapToObj(point -> label(axis(), point))
                        .collect(Collectors.joining(";")));
        facts.put("axis_unit", Words.of(axis().unit()));
        facts.put("signal", Words.of(profile.inputSignal()));
        for (Property property : profile.properties()) {
            facts.put(property.name() + "_recipe", property.summary());
            facts.put(property.name() + "_unit", property.notation().unit());
        }
        for (Model model : profile.models()) {
            DistanceLimits limits = model.limits().ofNewSamples();
            facts.put(model.property() + "_t2_limit", Numbers.exact(limits.t2()));
            facts.put(model.property() + "_q_limit", Numbers.exact(limits.q()));
            facts.put(model.property() + "_nnd_limit", Numbers.exact(limits.nnd()));
            facts.put(
                    model.property() + "_lowest", Numbers.exact(model.figures().lowest()));
            facts.put(
                    model.property() + "_highest", Numbers.exact(model.figures().highest()));
        }
        return facts;
    }

    static String label(Axis axis, int point) {
        return axis.names().isEmpty() ? Numbers.exact(axis.at(point)) : axis.label(point);
    }

    /** @param distances takes the model's further outputs */
    private static Values result(Model model, Values spectra, Map<String, Values> distances) {
        Values treated = model.treatment().written(spectra);
        Values value = new Judgement(model).written(treated);
        OutlierLimits limits = model.limits();
        WrittenDistances found = limits.measure(treated);
        Values multiple = found.multiple(limits.ofNewSamples());
        Values foreign = multiple.above(limits.foreignMultiple())
                .max(model.outline().map(outline -> outline.excludes(spectra)).orElse(Values.constant(0)));
        Values usable = value.plus(found.q());
        distances.put(model.property() + "_t2", found.t2().ifFinite(usable));
        distances.put(model.property() + "_q", found.q().ifFinite(usable));
        distances.put(model.property() + "_nnd", found.nnd().ifFinite(usable));
        distances.put(
                model.property() + "_outlier",
                multiple.above(1).max(foreign.times(2)).ifFinite(usable));
        Probes.requireAgreement(model, spectrum -> value.of(spectrum)[0]);
        return value.ifFinite(usable);
    }

    /** As many of the last steps as are linear become part of the coefficients. */
    private static WrittenModel.Line line(Model model) {
        Treatment steps = model.treatment();
        for (int count = 0; count <= steps.parts().size(); count++) {
            Treatment first = steps.first(count);
            Treatment rest = steps.after(count);
            Values spectra = Values.spectra(rest.inputAxis().size());
            Optional<Values> value = ifWritable(rest, spectra).map(new Judgement(model)::written);
            Optional<double[]> slopes = value.flatMap(each -> Slopes.of(each, spectra));
            if (slopes.isPresent()) {
                double intercept = value.orElseThrow().of(new double[spectra.width()])[0];
                Probes.requireAgreement(
                        model, spectrum -> intercept + Vectors.dot(slopes.get(), first.apply(spectrum)));
                return new WrittenModel.Line(
                        model.property(),
                        first.parts().stream()
                                .map(part -> part.call().toString())
                                .collect(Collectors.joining(" | ")),
                        rest.inputAxis(),
                        slopes.get(),
                        intercept);
            }
        }
        throw new InputException("The method \"" + model.equation().extension().id()
                + "\" is not one linear equation here, so it has no table of coefficients. Export it as ONNX.");
    }

    private static Optional<Values> ifWritable(Treatment steps, Values spectra) {
        try {
            return Optional.of(steps.written(spectra));
        } catch (InputException leftToTheUser) {
            return Optional.empty();
        }
    }

    private <T> T about(Model model, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw profile.models().size() > 1 ? e.in(model.property()) : e;
        }
    }
}
