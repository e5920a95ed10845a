package org.specwright.ui;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.specwright.calibration.identification.ClassCalibration;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.model.Calibrated;
import org.specwright.model.history.Origin;
import org.specwright.model.plan.ClassPlans;
import org.specwright.model.plan.Plan;
import org.specwright.project.Item;

/** Computes the models of the open project, and keeps the last result of each. Any thread may call it. */
public final class Calibrations {
    /** @param complete false for a draft */
    public record FirstLook(Calibration calibration, boolean complete) {}

    private record Request(Item model, Plan plan, DataSet data) {}

    private record Computed(Request request, Calibration calibration) {}

    private final Map<Item, Computed> computed = new ConcurrentHashMap<>();
    private final Map<Item, Computed> drafted = new ConcurrentHashMap<>();
    private final Map<Item, ClassCalibration> classified = new ConcurrentHashMap<>();
    private final SharedWork<Request, Calibration> calibrating = new SharedWork<>();
    private final SharedWork<Request, Calibration> drafting = new SharedWork<>();
    private final SharedWork<Request, ClassCalibration> classifying = new SharedWork<>();

    Calibrations() {}

    /** Computes a model, unless its last result had the same input or another thread is at it. */
    public Calibration calibrate(Item model, DataSet data, Plan plan, Progress progress) {
        Request request = new Request(model, plan, data);
        return calibrating.get(
                request,
                shared -> remembered(
                        computed, request, () -> draft(request, shared).completed(true, shared)),
                progress);
    }

    /** The complete model if it is at hand, and otherwise a {@link Calibration#draft draft}, which is quicker. */
    public FirstLook firstLook(Item model, DataSet data, Plan plan, Progress progress) {
        Request request = new Request(model, plan, data);
        return last(computed, request)
                .map(complete -> new FirstLook(complete, true))
                .orElseGet(() -> new FirstLook(draft(request, progress), false));
    }

    /** As {@link #calibrate}, for an identification or qualification. Another threshold needs no new fit. */
    public ClassCalibration classify(Item model, DataSet data, Plan plan, Progress progress) {
        return classifying.get(
                new Request(model, plan, data),
                shared -> {
                    ClassCalibration calibration = Optional.ofNullable(classified.get(model))
                            .flatMap(last -> last.reusedFor(data, plan))
                            .orElseGet(() -> ClassCalibration.run(
                                    data, plan, Origin.of(model.dataSet().id()), shared));
                    classified.put(model, calibration);
                    return calibration;
                },
                progress);
    }

    /** The model of a plan of any purpose. */
    public Calibrated model(Item item, DataSet data, Plan plan, Progress progress) {
        return ClassPlans.classifies(plan)
                ? classify(item, data, plan, progress).model()
                : calibrate(item, data, plan, progress).model();
    }

    void forgetErased() {
        computed.keySet().removeIf(item -> !item.exists());
        drafted.keySet().removeIf(item -> !item.exists());
        classified.keySet().removeIf(item -> !item.exists());
    }

    private Calibration draft(Request request, Progress progress) {
        Origin origin = Origin.of(request.model().dataSet().id());
        return drafting.get(
                request,
                shared -> remembered(
                        drafted, request, () -> Calibration.draft(request.data(), request.plan(), origin, shared)),
                progress);
    }

    private static Calibration remembered(Map<Item, Computed> results, Request request, Supplier<Calibration> work) {
        Calibration calibration = last(results, request).orElseGet(work);
        results.put(request.model(), new Computed(request, calibration));
        return calibration;
    }

    private static Optional<Calibration> last(Map<Item, Computed> results, Request request) {
        return Optional.ofNullable(results.get(request.model()))
                .filter(last -> last.request().equals(request))
                .map(Computed::calibration);
    }
}
