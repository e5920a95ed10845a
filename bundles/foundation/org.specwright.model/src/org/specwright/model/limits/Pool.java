package org.specwright.model.limits;

import java.util.List;
import java.util.stream.IntStream;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.store.Document;
import org.specwright.core.treatment.Treatment;

/**
 * The limits of an equation's members. Their distances are averaged. A fault that only some of them see is diluted in
 * the mean, but grows with its square in T² and Q.
 *
 * @param views what each member's steps make of a spectrum
 */
record Pool(List<Treatment> views, List<OutlierLimits> members) implements Domain {
    Pool {
        if (members.isEmpty() || views.size() != members.size()) {
            throw new IllegalArgumentException("its limits do not fit its members");
        }
    }

    @Override
    public Distances measure(double[] spectrum) {
        return mean(indices()
                .mapToObj(i -> members.get(i).measure(views.get(i).apply(spectrum)))
                .toList());
    }

    @Override
    public WrittenDistances measure(Values spectra) {
        List<WrittenDistances> each = indices()
                .mapToObj(i -> members.get(i).measure(views.get(i).written(spectra)))
                .toList();
        Values t2 = average(each.stream().map(WrittenDistances::t2).toList());
        List<Values> shares = indices()
                .filter(i -> members.get(i).qLimit() > 0)
                .mapToObj(i -> each.get(i).q().over(members.get(i).qLimit()))
                .toList();
        return new WrittenDistances(
                t2,
                shares.isEmpty() ? t2.times(0) : average(shares),
                average(each.stream().map(WrittenDistances::nnd).toList()));
    }

    /** With the first member's scores. Each Q has the unit of its own steps, so it counts as a share of its limit. */
    Distances mean(List<Distances> each) {
        return new Distances(
                each.get(0).scores(),
                each.stream().mapToDouble(Distances::t2).average().orElseThrow(),
                indices()
                        .filter(i -> members.get(i).qLimit() > 0)
                        .mapToDouble(i -> each.get(i).q() / members.get(i).qLimit())
                        .average()
                        .orElse(0),
                each.stream().mapToDouble(Distances::nnd).average().orElseThrow());
    }

    double t2Limit() {
        return members.stream().mapToDouble(OutlierLimits::t2Limit).average().orElseThrow();
    }

    double qLimit() {
        return members.stream().anyMatch(member -> member.qLimit() > 0) ? 1 : 0;
    }

    @Override
    public double usualT2() {
        return members.stream().mapToDouble(OutlierLimits::usualT2).average().orElseThrow();
    }

    @Override
    public double displacement(double[] from, double[] to) {
        return indices()
                .mapToDouble(i -> members.get(i)
                        .displacement(views.get(i).apply(from), views.get(i).apply(to)))
                .average()
                .orElseThrow();
    }

    @Override
    public ScoreSpace shown() {
        return members.get(0).domain().shown();
    }

    @Override
    public Document addTo(Document stored) {
        return stored.putChildren(
                "members", members.stream().map(OutlierLimits::document).toList());
    }

    private IntStream indices() {
        return IntStream.range(0, members.size());
    }

    private static Values average(List<Values> all) {
        return all.stream().reduce(Values::plus).orElseThrow().over(all.size());
    }
}
