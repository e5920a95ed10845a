package org.specwright.ui;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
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
    private record Request(Item model, Plan plan, DataSet data) {}

    private record Computed(Request request, Calibration calibration) {}

    private final Map<Item, Computed> computed = new ConcurrentHashMap<>();
    private final Map<Item, ClassCalibration> classified = new ConcurrentHashMap<>();
    private final SharedWork<Request, Calibration> calibrating = new SharedWork<>();
    private final SharedWork<Request, ClassCalibration> classifying = new SharedWork<>();

    Calibrations() {}

    /** Computes a model, unless its last result had the same input or another thread is at it. */
    public Calibration calibrate(Item model, DataSet data, Plan plan, Progress progress) {
        Request request = new Request(model, plan, data);
        return calibrating.get(
                request,
                shared -> {
                    Calibration calibration = Optional.ofNullable(computed.get(model))
                            .filter(last -> last.request().equals(request))
                            .map(Computed::calibration)
                            .orElseGet(() ->
                                    Calibration.run(data, plan, model.dataSet().id(), shared));
                    computed.put(model, new Computed(request, calibration));
                    return calibration;
                },
                progress);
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
        classified.keySet().removeIf(item -> !item.exists());
    }
}
