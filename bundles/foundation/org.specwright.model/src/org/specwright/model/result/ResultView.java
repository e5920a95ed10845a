package org.specwright.model.result;

import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** Results that are made when they are looked at, so that a block of spectra costs no object for each row. */
public final class ResultView extends AbstractList<Result> implements RandomAccess {
    private final List<String> samples;
    private final IntFunction<List<Finding>> findings;

    public ResultView(List<String> samples, IntFunction<List<Finding>> findings) {
        this.samples = samples;
        this.findings = findings;
    }

    @Override
    public int size() {
        return samples.size();
    }

    @Override
    public Result get(int row) {
        return new Result(samples.get(row), findings.apply(row), Optional.empty());
    }
}
