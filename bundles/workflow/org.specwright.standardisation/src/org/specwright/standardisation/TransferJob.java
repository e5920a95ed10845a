package org.specwright.standardisation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.data.Role;
import org.specwright.model.Analyser;
import org.specwright.model.Calibrated;
import org.specwright.model.Model;

/**
 * A model, and the data with which it is to be moved.
 *
 * @param primary the transfer samples on the instrument that the model was built on
 * @param secondary those on the instrument that it is to serve
 * @param calibration what the model was built on, for the methods that fit it again
 * @param used the names of the only samples to learn from; none for all
 * @param further the transfer samples on still other instruments
 */
public record TransferJob(
        Calibrated model,
        InstrumentData primary,
        InstrumentData secondary,
        Optional<InstrumentData> calibration,
        List<String> used,
        List<InstrumentData> further) {
    /** Refuses a model that cannot be transferred. */
    public static Calibrated transferable(Analyser any) {
        if (!(any instanceof Calibrated model)) {
            throw new InputException(
                    "A hierarchy cannot be transferred whole. Transfer each of its models, and link those.");
        }
        model.provenance().transfer().ifPresent(earlier -> {
            throw new InputException("The model was already transferred, to "
                    + earlier.secondary().origin().name()
                    + ". Errors add up along a chain of transfers, so transfer the original model.");
        });
        return model;
    }

    public TransferJob {
        transferable(model);
        used = InstrumentData.keys(used);
        further = List.copyOf(further);
    }

    /** Learns from all the samples that it can. */
    public TransferJob(
            Calibrated model, InstrumentData primary, InstrumentData secondary, Optional<InstrumentData> calibration) {
        this(model, primary, secondary, calibration, List.of(), List.of());
    }

    /** The same data, for another model. */
    public TransferJob of(Calibrated other) {
        return new TransferJob(other, primary, secondary, calibration, used, further);
    }

    Optional<Model> quantifier() {
        return model instanceof Model found ? Optional.of(found) : Optional.empty();
    }

    /** The names of the samples that the model or any of the data sets holds back for testing. */
    Set<String> testSamples() {
        Stream<String> own = tests(
                InstrumentData.keys(model.provenance().samples()),
                model.provenance().roles());
        Stream<String> marked = Stream.of(Stream.of(primary, secondary), calibration.stream(), further.stream())
                .flatMap(Function.identity())
                .flatMap(data -> tests(data.keys(), data.roles(model)));
        return Stream.concat(own, marked).collect(Collectors.toSet());
    }

    /** The names of the second instrument's samples that are neither test samples nor outliers. */
    public List<String> usable() {
        return Arrays.stream(secondary.rowsInUse(model, testSamples()))
                .mapToObj(secondary.keys()::get)
                .distinct()
                .toList();
    }

    private static Stream<String> tests(List<String> names, List<Role> roles) {
        return Arrays.stream(Role.TEST.rowsIn(roles)).mapToObj(names::get);
    }
}
