package org.specwright.calibration.identification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.specwright.calibration.rows.ProductLabels;
import org.specwright.core.data.Role;
import org.specwright.core.text.Words;
import org.specwright.linalg.Vectors;
import org.specwright.model.result.Decision;
import org.specwright.model.result.Status;

/** A table of figures as text, for the terminal, reports and the window. The first column names the rows. */
public record Tally(List<String> headings, List<List<String>> rows) {
    /** A row for each set. */
    public static Tally ofSets(List<Assessment> sets) {
        return new Tally(
                headings("Set", sets.get(0)),
                sets.stream().map(set -> row(set.title(), set)).toList());
    }

    /** A row for each product, and one for all. */
    public static Tally ofProducts(Assessment set) {
        return new Tally(
                headings(set.model().identifies() ? "Product" : "Samples", set),
                Stream.concat(set.truths().stream().map(truth -> row(truth, set.of(truth))), Stream.of(row("All", set)))
                        .toList());
    }

    /** The number of rows of each product in each role that occurs. */
    public static Tally ofRoles(ProductLabels labels, List<Role> roles) {
        List<Role> occurring =
                Arrays.stream(Role.values()).filter(roles::contains).toList();
        List<String> products = new ArrayList<>(labels.products(Vectors.indices(roles.size())));
        if (labels.labels().contains("")) {
            products.add("");
        }
        return new Tally(
                Stream.concat(Stream.of("Product"), occurring.stream().map(role -> Words.capitalised(role.text())))
                        .toList(),
                products.stream()
                        .map(product -> Stream.concat(
                                        Stream.of(product.isEmpty() ? "(empty)" : product),
                                        occurring.stream()
                                                .map(role -> String.valueOf(Arrays.stream(role.rowsIn(roles))
                                                        .filter(row ->
                                                                labels.of(row).equals(product))
                                                        .count())))
                                .toList())
                        .toList());
    }

    private static List<String> headings(String first, Assessment set) {
        return set.model().identifies()
                ? List.of(first, "Spectra", "Successful", "Wrong", "Ambiguous", "Not identified")
                : List.of(first, "Spectra", "Successful", "Passed", "Failed");
    }

    private static List<String> row(String name, Assessment set) {
        DoubleStream shares = set.model().identifies()
                ? DoubleStream.of(
                        set.successful(), set.wrong(), set.share(Status.AMBIGUOUS), set.share(Status.NOT_IDENTIFIED))
                : DoubleStream.of(set.successful(), set.share(Status.PASSED), set.share(Status.FAILED));
        return Stream.concat(Stream.of(name, String.valueOf(set.samples().size())), shares.mapToObj(Decision::percent))
                .toList();
    }
}
