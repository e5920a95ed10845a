package org.specwright.library;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.specwright.model.result.Result;
import org.specwright.model.result.ResultTable;

/** The answers for a block of spectra, by column. For a quantification it keeps arrays, and no object for each row. */
public final class AnswerBlock {
    private final ResultTable table;
    private final List<Result> results;

    AnswerBlock(ResultTable table, List<Result> results) {
        this.table = table;
        this.results = results;
    }

    /** The number of spectra. */
    public int count() {
        return results.size();
    }

    /** All of one row, counted from 0. */
    public Answer answer(int row) {
        return new Answer(table, results.get(row));
    }

    /** {@link Answer#number} for every row. */
    public double[] numbers(String column) {
        return IntStream.range(0, count())
                .mapToDouble(row -> answer(row).number(column))
                .toArray();
    }

    /** The rows whose answers are {@link Answer#isGood good}. */
    public BitSet good() {
        return IntStream.range(0, count())
                .filter(row -> answer(row).isGood())
                .collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
