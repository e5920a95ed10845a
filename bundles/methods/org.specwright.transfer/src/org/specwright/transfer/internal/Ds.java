package org.specwright.transfer.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Adaptation;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Transfer;
import org.specwright.core.spi.TransferInput;
import org.specwright.core.text.Words;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Svd;
import org.specwright.linalg.components.Centred;

/** Direct standardisation: F = S⁺P from the centred spectra of the two instruments, with an additive term. */
public final class Ds implements Transfer<Ds.Settings> {

    /** What becomes of the part of a spectrum that the transfer samples do not span. */
    public enum Rest {
        DROP,
        KEEP
    }

    public record Settings(
            @Setting(
                    label = "Components",
                    help = "The rank of the pseudo-inverse. If empty, all that the samples span.",
                    min = 1)
            OptionalInt components,

            @Setting(
                    label = "Remainder",
                    help =
                            "Classical DS drops what the transfer samples do not span. If it is kept, Q still notices a foreign sample.",
                    initial = "drop")
            Rest rest,

            @Setting(
                    label = Place.LABEL,
                    help = Place.HELP,
                    choices = {"after the steps", "before the steps"},
                    initial = "after")
            Place place) {

        LowRankMap map(Matrix from, Matrix to, Notes notes) {
            Centred source = Centred.of(from);
            Centred target = Centred.of(to);
            Svd svd = Svd.of(source.values());
            int spanned = Rounding.rank(source, svd);
            if (spanned == 0) {
                throw new InputException(
                        "The transfer samples all have the same spectrum. Measure samples that differ.");
            }
            if (components.orElse(0) > spanned) {
                notes.add("The transfer samples span only " + Words.count(spanned, "component")
                        + ", so no more are used.");
            }
            int rank = Math.min(spanned, components.orElse(spanned));
            // S = U·diag(s)·Vᵀ, so F = V · diag(1/s)·Uᵀ·P. Keeping the rest maps to P − S, and adds the spectrum.
            Matrix inverse =
                    Matrix.generate(rank, from.rows(), (a, i) -> svd.left().get(i, a) / svd.values()[a]);
            Matrix wanted = rest == Rest.KEEP ? target.values().minus(source.values()) : target.values();
            return LowRankMap.through(
                    source.mean(),
                    target.mean(),
                    svd.right().firstRows(rank),
                    inverse.times(wanted),
                    rest == Rest.KEEP);
        }
    }

    @Override
    public Set<Need> needs(Settings settings) {
        return settings.place().needs();
    }

    @Override
    public Adaptation fit(TransferInput input, Settings settings, Notes notes) {
        LowRankMap map =
                settings.map(input.secondary().values(), input.primary().values(), notes);
        return new Adaptation.Standardisation(map.state(), !map.keepsRest());
    }

    @Override
    public RowOperation restore(Axis axis, State state, Settings settings) {
        return LowRankMap.of(state);
    }

    @Override
    public List<String> trials() {
        return List.of(
                "",
                "rest=keep",
                "components=2,rest=keep",
                "components=5,rest=keep",
                "components=10,rest=keep",
                "rest=keep,place=before");
    }

    @Override
    public Optional<Sweep> sweep(Settings settings) {
        return Sweep.of("components", 1, 2, 3, 5, 7, 10);
    }
}
