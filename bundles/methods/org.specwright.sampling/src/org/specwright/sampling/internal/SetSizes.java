package org.specwright.sampling.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntSupplier;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Role;
import org.specwright.core.spi.Samples;
import org.specwright.core.text.Numbers;

/** The numbers of rows that a split is asked for. Both are positive. */
public record SetSizes(int calibration, int validation) {
    public static final String CALIBRATION_HELP =
            "A share such as 0.75, or a number of spectra. Give this or the validation set.";
    public static final String VALIDATION_HELP =
            "A share such as 0.25, or a number of spectra. If both sizes are empty, it is 0.25.";

    private static final double USUAL_VALIDATION = 0.25;

    public static void check(OptionalDouble calibration, OptionalDouble validation) {
        if (calibration.isPresent() && validation.isPresent()) {
            throw new InputException("Give the size of the calibration set or of the validation set, not both.");
        }
        double size = calibration.orElse(validation.orElse(USUAL_VALIDATION));
        if (size <= 0 || size > 1 && size != Math.rint(size)) {
            throw new InputException(
                    "The size of a set is a share between 0 and 1 or a whole number of spectra from 1 up, not "
                            + Numbers.exact(size) + ".");
        }
    }

    public static SetSizes of(OptionalDouble calibration, OptionalDouble validation, Samples samples) {
        Groups.requireTwo(samples);
        int rows = samples.data().count();
        double size = calibration.orElse(validation.orElse(USUAL_VALIDATION));
        if (size >= rows) {
            throw new InputException("A set of " + Numbers.exact(size) + " leaves none of the " + rows
                    + " spectra for the other set. Ask for 1 to " + (rows - 1) + ", or for a share such as 0.25.");
        }
        int count = size < 1 ? (int) Math.max(1, Math.min(rows - 1, Math.round(size * rows))) : (int) size;
        return calibration.isPresent() ? new SetSizes(count, rows - count) : new SetSizes(rows - count, count);
    }

    /** Fills the calibration set with the groups that {@code next} gives, and leaves at least one for validation. */
    public List<Role> fill(Samples samples, IntSupplier next, Notes notes, Progress progress) {
        Division division = new Division(samples, 2);
        BitSet left = new BitSet();
        left.set(0, samples.groups().size());
        while (division.size(0) < calibration && left.cardinality() > 1) {
            division.report(calibration, progress);
            int group = next.getAsInt();
            division.assign(group, 0);
            left.clear(group);
        }
        left.stream().forEach(group -> division.assign(group, 1));
        return roles(division, notes);
    }

    /** The first set of the division calibrates, and the second validates. */
    List<Role> roles(Division division, Notes notes) {
        if (division.size(0) != calibration) {
            notes.add("To keep replicates together, calibration has " + division.size(0)
                    + " spectra and validation " + division.size(1) + ", not " + calibration + " and "
                    + validation + ".");
        }
        List<Role> roles = new ArrayList<>(Collections.nCopies(calibration + validation, Role.CALIBRATION));
        Arrays.stream(division.rows().get(1)).forEach(row -> roles.set(row, Role.VALIDATION));
        return roles;
    }
}
