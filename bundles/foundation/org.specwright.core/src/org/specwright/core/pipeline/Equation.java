package org.specwright.core.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.specwright.core.Progress;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.data.Axis;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.Fitted;
import org.specwright.core.learning.InnerRecipe;
import org.specwright.core.learning.LearningMethod;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.learning.Neighbour;
import org.specwright.core.learning.SampleFigure;
import org.specwright.core.learning.Stored;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Part;
import org.specwright.core.registry.SettingField;
import org.specwright.core.spi.LatentSpace;
import org.specwright.core.spi.State;
import org.specwright.core.store.Document;
import org.specwright.core.store.Documents;
import org.specwright.core.treatment.Treated;
import org.specwright.linalg.Matrix;

/** What an installed method has fitted. It holds the plug-in to its contract, and is stored by id and version. */
public final class Equation implements Fitted {
    private static final String MEMBERS = "members";

    /** So many rows are predicted at once: enough for a quick product, and few enough to copy and to cancel. */
    private static final int BLOCK = 256;

    private final Configured<LearningMethod<Record>> method;
    private final Fitted fitted;
    private final PropertyScale scale;
    private final List<FittedPipeline> members = new ArrayList<>();

    Equation(Configured<LearningMethod<Record>> method, Fitted fitted) {
        this.method = method;
        this.fitted = fitted;
        scale = PropertyScale.of(method);
        for (Fitted member : extension().guarded(fitted::members)) {
            if (!(member instanceof FittedPipeline recipe)) {
                throw extension().fault("has a member that no InnerRecipe has fitted");
            }
            members.add(recipe);
        }
    }

    /** @param axis that of the treated spectra which it is to take */
    public static Equation of(Document stored, Axis axis) {
        Part part = Documents.part(stored);
        // The members come first, since they can name a plug-in that is missing.
        List<Fitted> members = stored.has(MEMBERS)
                ? stored.children(MEMBERS).stream()
                        .<Fitted>map(member -> FittedPipeline.of(member, axis))
                        .toList()
                : List.of();
        Configured<LearningMethod<Record>> method = part.resolve(ExtensionPoint.REGRESSORS);
        Equation equation = new Equation(
                method,
                method.use((own, settings) ->
                        Objects.requireNonNull(own.restore(new Stored(axis, part.state(), members), settings))));
        if (equation.space().filter(space -> space.mean().length != axis.size()).isPresent()) {
            throw new IllegalArgumentException("its steps do not fit its equation");
        }
        return equation;
    }

    public Document document() {
        Document stored = Documents.of(Part.of(method, state()));
        return members.isEmpty()
                ? stored
                : stored.putChildren(
                        MEMBERS, members.stream().map(FittedPipeline::document).toList());
    }

    public Extension<?> extension() {
        return method.extension();
    }

    /** The same equation under a call that states the value which was chosen for it. */
    Equation as(Call settled) {
        return new Equation(method.extension().configure(settled.arguments()), fitted);
    }

    /** The call of its method as it was typed, with the values that were chosen for it filled in where they are known. */
    public Call settled(Call typed) {
        String key =
                method.use((own, settings) -> own.learner(settings).tuning().setting());
        Map<String, String> chosen = new LinkedHashMap<>(settled());
        Optional.ofNullable(method.call().arguments().get(key)).ifPresent(value -> chosen.put(key, value));
        Call call = typed;
        for (Map.Entry<String, String> setting : chosen.entrySet()) {
            boolean open = !setting.getValue().isEmpty() && !typed.arguments().containsKey(setting.getKey());
            call = open ? call.with(setting.getKey(), setting.getValue()) : call;
        }
        return call;
    }

    /** Whether {@link #components} measures how closely it, and every member, can follow its own calibration rows. */
    public boolean countsItsTerms() {
        return components() > 0
                && members.stream().allMatch(member -> member.equation().countsItsTerms());
    }

    /** Its {@link #members}, with their steps. */
    public List<FittedPipeline> recipes() {
        return List.copyOf(members);
    }

    /** With the rows that any member cannot treat as further failures: without that member it would be another model. */
    public Treated screened(Treated treated, Progress progress) {
        SortedMap<Integer, String> failures = new TreeMap<>(treated.failures());
        for (int index = 0; index < members.size(); index++) {
            String name = InnerRecipe.nameOf(index);
            members.get(index)
                    .treat(treated.spectra(), progress)
                    .failures()
                    .forEach((row, reason) -> failures.putIfAbsent(row, name + ": " + reason));
        }
        return new Treated(treated.spectra(), failures);
    }

    /** A value for each row; NaN for the failures. */
    public double[] predict(Treated treated, Progress progress) {
        int[] good = treated.goodRows();
        double[] values = new double[treated.spectra().count()];
        Arrays.fill(values, Double.NaN);
        IntStream.range(0, (good.length + BLOCK - 1) / BLOCK).parallel().forEach(block -> {
            progress.checkCancelled();
            int[] rows = Arrays.copyOfRange(good, block * BLOCK, Math.min(good.length, (block + 1) * BLOCK));
            double[] predicted = predict(treated.spectra().values().selectRows(rows));
            IntStream.range(0, rows.length).forEach(i -> values[rows[i]] = predicted[i]);
        });
        return values;
    }

    @Override
    public double predict(double[] spectrum) {
        return scale.back(extension().guarded(() -> fitted.predict(spectrum)));
    }

    @Override
    public double[] predict(Matrix block) {
        double[] predicted = extension().guarded(() -> Objects.requireNonNull(fitted.predict(block)));
        if (predicted.length != block.rows()) {
            throw extension().fault("did not give a prediction for every row");
        }
        return scale.back(Matrix.wrap(1, predicted.length, predicted)).backingArray();
    }

    @Override
    public State state() {
        return extension().guarded(fitted::state);
    }

    @Override
    public List<Fitted> members() {
        return List.copyOf(members);
    }

    @Override
    public Optional<LatentSpace> space() {
        return extension().guarded(fitted::space);
    }

    @Override
    public int components() {
        return extension().guarded(fitted::components);
    }

    @Override
    public Optional<double[]> coefficients() {
        return scale == PropertyScale.NONE ? extension().guarded(fitted::coefficients) : Optional.empty();
    }

    /** A method that has no such form is refused by name. */
    @Override
    public Optional<Values> written(Values spectra) {
        return Optional.of(
                scale.back(extension().guarded(() -> fitted.written(spectra)).orElseThrow(extension()::unwritten)));
    }

    @Override
    public Optional<double[]> memberWeights() {
        Optional<double[]> weights = extension().guarded(fitted::memberWeights);
        if (weights.filter(each -> each.length != members.size()).isPresent()) {
            throw extension().fault("did not give a weight for every member");
        }
        return weights;
    }

    /** In the order of the method's settings, and only those that its call leaves open. */
    @Override
    public Map<String, String> settled() {
        Map<String, String> own = extension().guarded(() -> Map.copyOf(fitted.settled()));
        Map<String, String> settled = new LinkedHashMap<>();
        extension().settings().stream()
                .map(SettingField::key)
                .filter(key -> own.containsKey(key)
                        && method.call().arguments().getOrDefault(key, "").isEmpty())
                .forEach(key -> settled.put(key, own.get(key)));
        return settled;
    }

    @Override
    public List<SampleFigure> sampleFigures(LearningSet rows, Context context) {
        return extension().guarded(() -> List.copyOf(fitted.sampleFigures(scale.applyTo(rows), context)));
    }

    @Override
    public List<Neighbour> neighbours(double[] spectrum) {
        return extension()
                .guarded(() -> fitted.neighbours(spectrum).stream()
                        .map(each -> new Neighbour(
                                each.sample(), scale.back(each.reference()), each.distance(), each.weight()))
                        .toList());
    }
}
