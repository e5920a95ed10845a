package org.specwright.core.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.store.Document;
import org.specwright.core.text.Words;
import org.specwright.linalg.Vectors;

/** A named expression over other names, such as {@code protein_dm=protein*100/(100-moisture)}. It is immutable. */
public final class Formula {
    private final String name;
    private final String expression;
    private final Term term;
    private final List<String> inputs;

    public Formula(String name, String expression) {
        this.name = name.strip();
        this.expression = expression.strip();
        if (this.name.isEmpty() || this.name.chars().anyMatch(Character::isISOControl)) {
            throw new InputException("A computed value needs a name on one line, such as protein_dm.");
        }
        ExpressionParser parser = new ExpressionParser(this.expression);
        term = parser.whole();
        inputs = parser.names();
    }

    /** From {@code NAME=EXPRESSION}. The name may stand in square brackets. */
    public static Formula parse(String text) {
        String bare = text.strip();
        int equals = bare.indexOf('=', bare.startsWith("[") ? bare.indexOf(']') : 0);
        if (equals < 0) {
            throw new InputException(
                    "\"" + text + "\" lacks a name. Write it like protein_dm=protein*100/(100-moisture).");
        }
        String name = bare.substring(0, equals).strip();
        return new Formula(
                name.startsWith("[") && name.endsWith("]")
                        ? name.substring(1, name.length() - 1).replace("]]", "]")
                        : name,
                bare.substring(equals + 1));
    }

    public static Formula of(Document stored) {
        return new Formula(stored.text("name"), stored.text("expression"));
    }

    /** A name as an expression has to spell it. */
    public static String spelt(String name) {
        return ExpressionParser.NAME.matcher(name).matches() ? name : "[" + name.replace("]", "]]") + "]";
    }

    public String name() {
        return name;
    }

    public String expression() {
        return expression;
    }

    /** The names that it uses, each once and as they were typed. */
    public List<String> inputs() {
        return inputs;
    }

    /**
     * NaN if an input is, or if any part has no finite value, as after a division by zero.
     *
     * @param values one for each of the {@link #inputs}
     */
    public double apply(double... values) {
        return term.value().applyAsDouble(values);
    }

    /** The same as arithmetic. */
    public Values written(List<Values> values) {
        return term.written().apply(values);
    }

    /** Its value in every row. The columns that it names must hold numbers. */
    public Column over(DataSet data, Notes notes) {
        List<double[]> columns =
                inputs.stream().map(input -> numbers(data.column(input))).toList();
        double[] results = new double[data.count()];
        List<String> undefined = new ArrayList<>();
        int lacking = 0;
        for (int row = 0; row < results.length; row++) {
            double[] values = new double[columns.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = columns.get(i)[row];
            }
            results[row] = apply(values);
            if (!Vectors.isFinite(values)) {
                lacking++;
            } else if (Double.isNaN(results[row])) {
                undefined.add(data.spectra().names().get(row));
            }
        }
        if (lacking > 0) {
            notes.add(
                    name + " is empty in " + Words.count(lacking, "row") + ", where a value that it needs is missing.");
        }
        if (!undefined.isEmpty()) {
            notes.add(name + " is empty for " + Words.list(undefined)
                    + ", where its expression has no value, as after a division by zero.");
        }
        return Column.ofNumbers(name, results);
    }

    public Document document() {
        return new Document().put("name", name).put("expression", expression);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Formula that && name.equals(that.name) && expression.equals(that.expression);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, expression);
    }

    /** As {@link #parse} reads it. */
    @Override
    public String toString() {
        return spelt(name) + "=" + expression;
    }

    private static double[] numbers(Column column) {
        double[] numbers = column.numbers();
        if (Arrays.stream(numbers).noneMatch(Double::isFinite)
                && !column.cells().stream().allMatch(Column::isMissing)) {
            throw new InputException(
                    "The column \"" + column.name() + "\" holds text, so nothing can be computed from it.");
        }
        return numbers;
    }
}
