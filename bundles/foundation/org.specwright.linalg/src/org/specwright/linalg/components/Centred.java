package org.specwright.linalg.components;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.SymmetricEigen;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.internal.RowBlocks;

/**
 * Rows less their mean, and their products. A fit, its cross-validation and its limits all start from these, but meet only
 * through extension points, which pass the bare rows. {@link #sharing} lets them compute each once.
 */
public final class Centred {
    /** The rows that this thread shares, and what has been made of them so far. */
    private static final class Shared {
        final Matrix rows;

        @Nullable
        Centred centred;

        Shared(Matrix rows) {
            this.rows = rows;
        }
    }

    private static final ThreadLocal<Optional<Shared>> SHARED = ThreadLocal.withInitial(Optional::empty);

    private final double[] mean;
    private final Matrix values;
    private final double sumOfSquares;
    private @Nullable Matrix products;
    private @Nullable SymmetricEigen eigen;

    private Centred(Matrix rows, double[] mean) {
        this.mean = mean;
        values = rows.minusRow(mean);
        sumOfSquares = values.sumOfSquares();
    }

    public static Centred of(Matrix rows) {
        Optional<Shared> shared = SHARED.get().filter(each -> each.rows == rows);
        Centred known = shared.isPresent() ? shared.get().centred : null;
        Centred centred = known != null ? known : new Centred(rows, rows.columnMeans());
        shared.ifPresent(each -> each.centred = centred);
        return centred;
    }

    /** Around a given centre, which need not be their mean. */
    public static Centred around(double[] centre, Matrix rows) {
        return SHARED.get()
                .filter(each -> each.rows == rows)
                .map(each -> of(rows))
                .filter(centred -> Arrays.equals(centred.mean, centre))
                .orElseGet(() -> new Centred(rows, centre));
    }

    /** While the work runs, {@link #of} gives this thread one instance for this very matrix. No result depends on that. */
    public static <T> T sharing(Matrix rows, Supplier<T> work) {
        Optional<Shared> outer = SHARED.get();
        SHARED.set(outer.filter(each -> each.rows == rows).or(() -> Optional.of(new Shared(rows))));
        try {
            return work.get();
        } finally {
            SHARED.set(outer);
        }
    }

    public double[] mean() {
        return mean.clone();
    }

    public Matrix values() {
        return values;
    }

    public double sumOfSquares() {
        return sumOfSquares;
    }

    /** That of the rows before they were centred on their mean, to which rounding errors are in proportion. */
    public double uncentredSumOfSquares() {
        return sumOfSquares + values.rows() * Vectors.dot(mean, mean);
    }

    /** Whether there are no more rows than columns. */
    public boolean isWide() {
        return values.rows() <= values.columns();
    }

    /** XXᵀ if the rows are {@link #isWide wide}, and otherwise XᵀX: whichever is smaller. */
    public Matrix products() {
        Matrix known = products;
        if (known == null) {
            known = isWide() ? values.rowProducts() : values.columnProducts();
            products = known;
        }
        return known;
    }

    /** That of the {@link #products}. */
    SymmetricEigen eigen() {
        SymmetricEigen known = eigen;
        if (known == null) {
            known = SymmetricEigen.of(products());
            eigen = known;
        }
        return known;
    }

    /** Xᵀv for each of the vectors, in one pass over the rows. */
    public double[][] transposedTimes(double[]... vectors) {
        return RowBlocks.weightedSums(values, vectors);
    }
}
