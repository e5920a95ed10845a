package org.specwright.model.result;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** Results that are made when they are looked at, so that a block of spectra costs no object for each row. */
public final class ResultView extends AbstractList<Result> implements RandomAccess {
    private final List<String> samples;
    private final IntFunction<Finding> findings;

    public ResultView(List<String> samples, IntFunction<Finding> findings) {
        this.samples = samples;
        this.findings = findings;
    }

    @Override
    public int size() {
        return samples.size();
    }

    @Override
    public Result get(int row) {
        return Result.of(samples.get(row), findings.apply(row));
    }
}
