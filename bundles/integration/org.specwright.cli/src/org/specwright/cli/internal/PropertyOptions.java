package org.specwright.cli.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.specwright.calibration.profile.EachProperty;
import org.specwright.calibration.rows.ReferenceValues;
import org.specwright.core.InputException;
import org.specwright.core.data.DataSet;
import org.specwright.model.Model;
import org.specwright.model.profile.Profile;
import picocli.CommandLine.Option;

/** The options that say what a model is to predict. Several properties, or a derived one, make it a profile. */
final class PropertyOptions {
    @Option(
            names = "--property",
            paramLabel = "COLUMN",
            description =
                    "The column to predict. Needed if several could be meant. Repeat it for a profile of several properties.")
    private List<String> named = new ArrayList<>();

    @Option(names = "--all-properties", description = "Build a profile of every column that holds numbers.")
    private boolean all;

    @Option(names = "--derive", paramLabel = "NAME=EXPRESSION", description = Arguments.DERIVE)
    private List<String> derived = new ArrayList<>();

    boolean makeProfile() {
        return all || named.size() > 1 || !derived.isEmpty();
    }

    /** That of a single model; empty if it is left open. */
    String only() {
        return named.isEmpty() ? "" : named.get(0);
    }

    /** @param helpers the columns that serve the recipe, such as that of the replicates, and so are no properties */
    EachProperty in(DataSet data, Collection<String> helpers) {
        if (all && !named.isEmpty()) {
            throw new InputException("--all-properties takes every column with numbers. Leave out --property.");
        }
        List<String> numeric = ReferenceValues.candidates(data).stream()
                .filter(name -> helpers.stream().noneMatch(name::equalsIgnoreCase))
                .toList();
        List<String> properties = named.isEmpty()
                ? all && !numeric.isEmpty() ? numeric : List.of(ReferenceValues.onlyCandidate(data))
                : named.stream().map(name -> data.column(name).name()).toList();
        EachProperty each = new EachProperty(properties, !all);
        each.requireDerivable(Arguments.formulas("--derive", derived));
        return each;
    }

    Profile profile(List<Model> models, DataSet data) {
        return Profile.of(models, data).deriving(Arguments.formulas("--derive", derived));
    }
}
