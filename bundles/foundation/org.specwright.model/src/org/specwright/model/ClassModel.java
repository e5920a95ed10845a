package org.specwright.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Part;
import org.specwright.core.spi.ClassRule;
import org.specwright.core.spi.ClassScores;
import org.specwright.core.spi.Classifier;
import org.specwright.core.store.Document;
import org.specwright.core.store.Documents;
import org.specwright.core.text.Numbers;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Vectors;
import org.specwright.model.history.Provenance;
import org.specwright.model.history.TransferRecord;
import org.specwright.model.input.FlatLines;
import org.specwright.model.input.IncomingSpectra;
import org.specwright.model.limits.Product;
import org.specwright.model.plan.ClassPlans;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Purpose;
import org.specwright.model.result.Decision;
import org.specwright.model.result.Evidence;
import org.specwright.model.result.Finding;
import org.specwright.model.result.Result;
import org.specwright.model.result.ResultColumn;
import org.specwright.model.result.ResultTable;
import org.specwright.model.result.ResultView;

/** A fitted identification or qualification model. It is immutable, and safe to share between threads. */
public final class ClassModel implements Calibrated {
    /** The name of the one product of a qualification model. */
    public static final String POSITIVE = "positive";

    private final Plan plan;
    private final Provenance provenance;
    private final Treatment treatment;
    private final Configured<Classifier<Record>> method;
    private final ClassRule rule;
    private final List<Product> products;
    private final List<String> labels;
    private final OptionalDouble threshold;

    public ClassModel(
            Plan plan,
            Provenance provenance,
            Treatment treatment,
            Configured<Classifier<Record>> method,
            ClassRule rule,
            List<Product> products,
            List<String> labels) {
        this.plan = plan;
        this.provenance = provenance;
        this.treatment = treatment;
        this.method = method;
        this.rule = rule;
        this.products = List.copyOf(products);
        this.labels = List.copyOf(labels);
        threshold = method.use(Classifier::threshold);
    }

    public static ClassModel of(Document stored) {
        Part part = Documents.part(stored.child("method"));
        Configured<Classifier<Record>> method = part.resolve(ExtensionPoint.CLASSIFIERS);
        ModelFile.Header header = ModelFile.header(stored);
        return new ClassModel(
                header.plan(),
                header.provenance(),
                ModelFile.treatment(stored),
                method,
                method.use((classifier, settings) -> classifier.restore(part.state(), settings)),
                stored.children("products").stream().map(Product::of).toList(),
                stored.texts("labels"));
    }

    @Override
    public Document document() {
        return ModelFile.opening(this)
                .put("method", Documents.of(Part.of(method, method.extension().guarded(rule::state))))
                .putChildren(
                        "products", products.stream().map(Product::document).toList())
                .putTexts("labels", labels);
    }

    @Override
    public Purpose purpose() {
        return identifies() ? Purpose.IDENTIFICATION : Purpose.QUALIFICATION;
    }

    public boolean identifies() {
        return threshold.isPresent();
    }

    @Override
    public Plan plan() {
        return plan;
    }

    @Override
    public Provenance provenance() {
        return provenance;
    }

    @Override
    public Treatment treatment() {
        return treatment;
    }

    @Override
    public List<String> products() {
        return identifies() ? labels : List.of();
    }

    /** The labels of its calibration rows. A qualification model takes them all as good, and may have none. */
    public List<String> labels() {
        return labels;
    }

    public List<Product> learnt() {
        return products;
    }

    /** Absent in qualification. */
    public OptionalDouble threshold() {
        return threshold;
    }

    /** The settings that the fit settled, by name. */
    public SortedMap<String, Double> chosen() {
        return new TreeMap<>(method.extension().guarded(rule::chosen));
    }

    /** Such as "c 10, gamma 0.25". */
    public String chosenText() {
        return chosen().entrySet().stream()
                .map(each -> each.getKey() + " " + Numbers.rounded(each.getValue(), 4))
                .collect(Collectors.joining(", "));
    }

    @Override
    public ClassModel with(Treatment other) {
        return new ClassModel(plan, provenance, other, method, rule, products, labels);
    }

    @Override
    public ClassModel with(Provenance other) {
        return new ClassModel(plan, other, treatment, method, rule, products, labels);
    }

    /** @param widening the factor by which every product's limit grows */
    public ClassModel transferred(TransferRecord moved, Treatment steps, double widening) {
        List<Product> wider = products.stream()
                .map(each -> new Product(
                        each.name(),
                        each.spectra(),
                        each.samples(),
                        each.sigmoid(),
                        widening * each.limit(),
                        each.shape()))
                .toList();
        return new ClassModel(plan, provenance.with(moved), steps, method, rule, wider, labels);
    }

    public ClassModel withThreshold(double other) {
        return with(ClassPlans.withThreshold(plan, other));
    }

    @Override
    public ResultTable table() {
        return identifies() ? ResultTable.ofIdentity(labels) : ResultTable.ofConformity();
    }

    @Override
    public List<ResultColumn> namedAnswers() {
        return identifies() ? List.of() : table().answersOf("qualification");
    }

    @Override
    public List<Result> analyse(Spectra spectra, Notes notes, Progress progress) {
        List<Evidence> evidence = weigh(spectra, notes, progress);
        return new ResultView(spectra.names(), row -> List.of(finding(evidence.get(row))));
    }

    /** The evidence on each spectrum, in order. Spectra on another axis are resampled, with a note. */
    public List<Evidence> weigh(Spectra spectra, Notes notes, Progress progress) {
        return weigh(treat(spectra, notes, progress), progress);
    }

    public Treated treat(Spectra spectra, Notes notes, Progress progress) {
        return IncomingSpectra.treat(spectra, treatment, FlatLines::screen, notes, progress)
                .treated();
    }

    public Decision decide(Evidence evidence) {
        return identifies() ? Decision.identify(evidence, labels, threshold.getAsDouble()) : Decision.qualify(evidence);
    }

    /** For a plan that differs in its threshold alone. */
    public ClassModel with(Plan other) {
        return new ClassModel(
                other,
                provenance,
                treatment,
                method.extension().configure(other.recipe().method().arguments()),
                rule,
                products,
                labels);
    }

    public List<Evidence> weigh(Treated treated, Progress progress) {
        return IntStream.range(0, treated.spectra().count())
                .parallel()
                .mapToObj(row -> {
                    progress.checkCancelled();
                    return treated.failures().containsKey(row)
                            ? Evidence.unusable(
                                    products.size(), treated.failures().get(row))
                            : method.extension()
                                    .guarded(() ->
                                            evidence(treated.spectra().values().row(row)));
                })
                .toList();
    }

    /** Its method, with what the fit has searched for filled in. */
    public Call settledMethod() {
        Call call = plan.recipe().method();
        for (Map.Entry<String, String> each : new TreeMap<>(method.extension().guarded(rule::settled)).entrySet()) {
            call = call.with(each.getKey(), each.getValue());
        }
        return call;
    }

    private Evidence evidence(double[] spectrum) {
        return evidence(spectrum, rule.score(spectrum));
    }

    public Evidence evidence(double[] spectrum, ClassScores scores) {
        double[] probabilities = new double[products.size()];
        double[] distances = new double[products.size()];
        Arrays.setAll(
                probabilities, k -> identifies() ? products.get(k).sigmoid().probability(scores.affinities()[k]) : 1);
        Arrays.setAll(distances, k -> products.get(k).relative(scores.distances()[k], spectrum));
        return Vectors.isFinite(probabilities) && Vectors.isFinite(scores.distances())
                ? new Evidence(probabilities, distances, "")
                : Evidence.unusable(products.size(), "Its values are too large to compute with.");
    }

    private Finding finding(Evidence evidence) {
        return identifies()
                ? new Finding.Identity(labels, decide(evidence))
                : new Finding.Conformity(decide(evidence), evidence.distances()[0]);
    }
}
