package org.specwright.calibration.rows;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Remedy;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.recipe.Call;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.linalg.Vectors;
import org.specwright.model.plan.ClassPlans;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Purpose;

/** The product of each row, as a column names it. Outer spaces do not count; an empty label means none. */
public record ProductLabels(String column, List<String> labels) {
    /** Ways to write "no value" that are also names of products: an absent additive, sodium and neodymium. */
    private static final Pattern NAMES_AFTER_ALL = Pattern.compile("(?i:none)|Na|Nd");

    /** Numbers by their value, and before all words. */
    public static final Comparator<String> ORDER = Comparator.<String>comparingDouble(Numbers::parse)
            .thenComparing(String.CASE_INSENSITIVE_ORDER)
            .thenComparing(Comparator.naturalOrder());

    public static ProductLabels of(Column column) {
        return new ProductLabels(
                column.name(), column.cells().stream().map(ProductLabels::label).toList());
    }

    /** Those of a plan's column. A qualification needs none, and then has only empty labels. */
    public static ProductLabels of(DataSet data, Plan plan) {
        return of(columnOf(data, plan));
    }

    public static Column columnOf(DataSet data, Plan plan) {
        String name = plan.recipe().property();
        if (name.isEmpty() && ClassPlans.purposeOf(plan.recipe().method()) == Purpose.IDENTIFICATION) {
            throw new InputException("Choose the column that names each sample's product.");
        }
        return name.isEmpty() ? new Column("", Collections.nCopies(data.count(), "")) : data.column(name);
    }

    /** The columns that could name products: those with several labels, which mostly repeat. Words come first. */
    public static List<String> candidates(DataSet data) {
        return data.columns().stream()
                .filter(column -> !column.name().strip().equalsIgnoreCase(DataSet.SET_COLUMN))
                .filter(column -> of(column).repeats())
                .sorted(Comparator.comparing(Column::isNumeric))
                .map(Column::name)
                .toList();
    }

    /** The candidates, and then the columns of text that could name the spectra of a library. */
    public static List<String> possible(DataSet data) {
        return Stream.concat(
                        candidates(data).stream(),
                        data.columns().stream()
                                .filter(column -> !column.isNumeric()
                                        && !column.name().strip().equalsIgnoreCase(DataSet.SET_COLUMN))
                                .filter(column -> of(column)
                                                .products(Vectors.indices(data.count()))
                                                .size()
                                        > 1)
                                .map(Column::name))
                .distinct()
                .toList();
    }

    /** The method that a new identification on these labels starts with. */
    public Call usualMethod() {
        return repeats() ? ClassPlans.USUAL_IDENTIFIER : ClassPlans.USUAL_LIBRARY;
    }

    /** A column that marks the data as class data by its name alone. */
    public static Optional<String> conventional(DataSet data) {
        return data.columns().stream()
                .filter(column -> column.name().strip().matches("(?i)class|product")
                        && of(column).repeats())
                .min(Comparator.comparing(Column::isNumeric))
                .map(Column::name);
    }

    /** The column of products when the user has named none. */
    public static String onlyCandidate(DataSet data) {
        List<String> names = candidates(data);
        if (conventional(data).isEmpty() && names.size() != 1) {
            throw new InputException(Note.warning((names.isEmpty()
                                    ? "No column has labels that repeat."
                                    : "The products could be in: " + Words.list(names, 30) + ".")
                            + " Name the column of products.")
                    .settledBy(Remedy.Choice.PROPERTY));
        }
        return conventional(data).orElse(names.get(0));
    }

    public String of(int row) {
        return labels.get(row);
    }

    /** The products among some rows, in order. */
    public List<String> products(int[] rows) {
        return Arrays.stream(rows)
                .mapToObj(labels::get)
                .filter(label -> !label.isEmpty())
                .distinct()
                .sorted(ORDER)
                .toList();
    }

    /** Those of the rows that have a label. The others are named in a note. */
    public int[] labelled(int[] rows, List<String> samples, Notes notes) {
        List<String> lacking = Arrays.stream(rows)
                .filter(row -> of(row).isEmpty())
                .mapToObj(samples::get)
                .toList();
        if (lacking.size() == rows.length && rows.length > 0) {
            throw new InputException("The column \"" + column
                    + "\" is empty in the rows to be used. Fill in each sample's product, or choose another column.");
        }
        if (!lacking.isEmpty()) {
            notes.add(Words.count(lacking.size(), "row has", "rows have") + " an empty label in the column \"" + column
                    + "\" and " + (lacking.size() == 1 ? "is" : "are") + " left out: " + Words.list(lacking) + ".");
        }
        return Arrays.stream(rows).filter(row -> !of(row).isEmpty()).toArray();
    }

    /** A sentence for each set of labels that are likely to mean the same. */
    public static List<String> lookAlikes(Collection<String> cells) {
        Map<String, SortedSet<String>> spellings = new TreeMap<>();
        for (String cell : cells) {
            String label = label(cell);
            double number = Numbers.parse(label);
            String key = Double.isNaN(number) ? label.toLowerCase(Locale.ROOT) : Numbers.exact(number);
            spellings.computeIfAbsent(key, unused -> new TreeSet<>()).add(cell);
        }
        spellings.remove("");
        return spellings.values().stream()
                .filter(alike -> alike.size() > 1)
                .map(ProductLabels::remark)
                .toList();
    }

    private static String remark(SortedSet<String> alike) {
        String labels =
                "The labels " + alike.stream().map(cell -> '"' + cell + '"').collect(Collectors.joining(" and "));
        if (alike.stream().map(ProductLabels::label).distinct().count() == 1) {
            return labels + " differ only in outer spaces, and count as one product.";
        }
        return labels
                + (Double.isNaN(Numbers.parse(label(alike.first())))
                        ? " differ only in letter case"
                        : " are the same number")
                + ", but count as different products. If they are one, spell them alike.";
    }

    private static String label(String cell) {
        String label = cell.replace('\u00a0', ' ').strip();
        return Column.isMissing(label) && !NAMES_AFTER_ALL.matcher(label).matches() ? "" : label;
    }

    private boolean repeats() {
        int products = products(Vectors.indices(labels.size())).size();
        return products > 1 && products * ClassPlans.LEAST_SAMPLES <= labels.size();
    }
}
