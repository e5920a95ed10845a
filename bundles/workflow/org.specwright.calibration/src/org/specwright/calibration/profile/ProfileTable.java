package org.specwright.calibration.profile;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.specwright.calibration.advice.FigureTable;
import org.specwright.core.text.Numbers;
import org.specwright.model.Model;
import org.specwright.model.figures.Figures;
import org.specwright.model.figures.ModelFigures;
import org.specwright.model.profile.Profile;
import org.specwright.model.profile.Property;

/** The figures of a profile, with a row for each property. The row's convention is its recipe or its expression. */
public final class ProfileTable {
    private ProfileTable() {}

    /** What its models say of themselves. */
    public static FigureTable of(Profile profile) {
        return table(
                profile,
                List.of("Samples", "Lowest", "Highest", "RMSECV", FigureTable.EXPECTED, "R²CV", "RPD"),
                property -> property instanceof Property.Measured own ? cells(own.model()) : List.of());
    }

    public static FigureTable of(ProfileValidation validation) {
        return table(
                validation.profile(),
                List.of("Samples", "RMSEP", "Bias", "Slope", "R²P", "RPD", "Flagged"),
                property -> validation
                        .figures(property.name())
                        .map(figures -> List.of(
                                String.valueOf(figures.count()),
                                Numbers.figure(figures.error()),
                                Numbers.figure(figures.bias()),
                                Numbers.figure(figures.slope()),
                                Numbers.figure(figures.explained()),
                                Numbers.figure(figures.rpd()),
                                validation
                                        .of(property.name())
                                        .map(set -> String.valueOf(set.outlierCount()))
                                        .orElse("")))
                        .orElse(List.of()));
    }

    /** @param cells gives none for a property that has no such figures */
    public static FigureTable table(Profile profile, List<String> columns, Function<Property, List<String>> cells) {
        return new FigureTable(
                columns,
                profile.properties().stream()
                        .map(property -> new FigureTable.Row(
                                property.notation().title(property.name()),
                                property.summary(),
                                Optional.of(cells.apply(property))
                                        .filter(own -> !own.isEmpty())
                                        .orElse(Collections.nCopies(columns.size(), ""))))
                        .toList());
    }

    private static List<String> cells(Model model) {
        ModelFigures figures = model.figures();
        return Stream.concat(
                        Stream.of(String.valueOf(figures.count())),
                        DoubleStream.of(
                                        figures.lowest(),
                                        figures.highest(),
                                        figures.secv(),
                                        model.expectedError().orElse(Double.NaN),
                                        figures.crossValidation()
                                                .map(Figures::explained)
                                                .orElse(Double.NaN),
                                        figures.crossValidation()
                                                .map(Figures::rpd)
                                                .orElse(Double.NaN))
                                .mapToObj(Numbers::figure))
                .toList();
    }
}
