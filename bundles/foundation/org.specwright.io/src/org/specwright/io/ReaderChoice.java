package org.specwright.io;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Remedy;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.registry.SettingField;
import org.specwright.core.spi.SpectraReader;
import org.specwright.core.spi.SpectraReader.Confidence;
import org.specwright.io.spi.ZipArchive;

/** Finds the reader of a file, and says why there is none. */
final class ReaderChoice {
    private static final Note UNKNOWN_FORMAT = Note.warning("No installed reader knows this kind of file. "
                    + "Export the spectra as CSV or JCAMP-DX, or look through the installed readers.")
            .settledBy(Remedy.Choice.PLUGINS);

    private ReaderChoice() {}

    /** @param amongOthers whether the file merely lies in a folder or an archive */
    static Optional<Extension<SpectraReader<Record>>> of(OpenInput file, ImportOptions options, boolean amongOthers) {
        if (options.reader().isPresent()) {
            return options.reader().map(id -> Registry.get(ExtensionPoint.READERS, id.toLowerCase(Locale.ROOT)));
        }
        List<OpenInput.Claim> claims = file.claims(reader -> true);
        if (claims.isEmpty()
                || claims.get(0).confidence() == Confidence.POSSIBLE
                        && (amongOthers && isProse(file.head())
                                || ForeignFormat.of(file).isPresent())) {
            return Optional.empty();
        }
        return Optional.of(
                fitting(claims, options.settings().keySet(), file.notes()).reader());
    }

    /** Whether the file is an archive of other files, and no format of its own. */
    static boolean isPlainArchive(OpenInput file) {
        return ZipArchive.isOne(file)
                && file.claim(reader -> true).isEmpty()
                && ForeignFormat.of(file).isEmpty();
    }

    static Note refusal(OpenInput file) {
        return ForeignFormat.of(file).map(ForeignFormat::refusal).orElse(UNKNOWN_FORMAT);
    }

    static String leftOut(OpenInput file) {
        return "Left out, since no reader finds spectra there."
                + ForeignFormat.of(file)
                        .map(format -> " It is " + format.name() + ".")
                        .orElse(ZipArchive.isOne(file) ? " An archive is read only when you import it by itself." : "");
    }

    /** Some exports are ordinary tables too. Settings that only the reader of tables has then show what the user means. */
    private static OpenInput.Claim fitting(List<OpenInput.Claim> claims, Set<String> settings, Notes notes) {
        OpenInput.Claim surest = claims.get(0);
        OpenInput.Claim chosen = claims.stream()
                .filter(claim -> surest.confidence() != Confidence.CERTAIN)
                .filter(claim -> claim.reader().settings().stream()
                        .map(SettingField::key)
                        .toList()
                        .containsAll(settings))
                .findFirst()
                .orElse(surest);
        if (chosen.confidence() != surest.confidence()) {
            notes.add("It looks like " + surest.reader().name() + ", but was read as "
                    + chosen.reader().name() + ", whose settings you gave.");
        }
        return chosen;
    }

    /** Such as the README of a folder: hardly any digits among its letters. */
    private static boolean isProse(byte[] head) {
        long digits = IntStream.range(0, head.length)
                .filter(i -> Character.isDigit(head[i]))
                .count();
        long letters = IntStream.range(0, head.length)
                .filter(i -> Character.isLetter(head[i]))
                .count();
        return digits * 5 < letters;
    }
}
