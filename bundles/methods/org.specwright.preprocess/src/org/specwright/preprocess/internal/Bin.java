package org.specwright.preprocess.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Signal;
import org.specwright.core.settings.Setting;
import org.specwright.core.settings.Width;
import org.specwright.core.spi.Preprocessor;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Transform;
import org.specwright.core.text.Words;

/** Replaces each block of points by its mean, at the block's mean position. */
public final class Bin implements Preprocessor<Bin.Settings> {
    public record Settings(
            @Setting(label = "Block", help = "Points, such as 4, or a width in axis units, such as 8nm.", initial = "2")
            Width window) {}

    private record Block(int start, int end) {
        double mean(double[] values) {
            double sum = 0;
            for (int i = start; i < end; i++) {
                sum += values[i];
            }
            return sum / (end - start);
        }
    }

    @Override
    public boolean learns(Settings settings) {
        return false;
    }

    @Override
    public boolean isAffine(Settings settings) {
        return true;
    }

    @Override
    public Transform prepare(Axis axis, Signal signal, State state, Settings settings, Notes notes) {
        Stretches stretches = new Stretches(axis, notes);
        long size = Math.round(settings.window().stepsOn(axis));
        if (size < 1 || size > stretches.longest()) {
            throw new InputException("A block must hold from 1 to " + stretches.longest() + " points, but one of "
                    + settings.window() + " holds " + size + ".");
        }
        if (!stretches.areEven()) {
            notes.add("The axis is uneven, so the blocks of " + size + " points vary in width.");
        }
        List<Block> blocks = blocks(stretches, (int) size);
        int leftOver = axis.size()
                - blocks.stream().mapToInt(block -> block.end() - block.start()).sum();
        if (leftOver > 0) {
            notes.add("Left out: " + Words.count(leftOver, "point") + " at the end, less than half a block.");
        }
        double[] positions = axis.positions();
        return new Transform(
                Axis.of(
                        axis.unit(),
                        blocks.stream()
                                .mapToDouble(block -> block.mean(positions))
                                .toArray()),
                signal,
                (in, out) -> Arrays.setAll(out, i -> blocks.get(i).mean(in)));
    }

    private static List<Block> blocks(Stretches stretches, int size) {
        List<Block> blocks = new ArrayList<>();
        for (Axis part : stretches.parts()) {
            int start = stretches.start(part);
            long count = Math.max(1, Math.round((double) part.size() / size));
            for (int i = 0; i < count; i++) {
                blocks.add(new Block(start + i * size, start + Math.min(part.size(), (i + 1) * size)));
            }
        }
        return blocks;
    }
}
