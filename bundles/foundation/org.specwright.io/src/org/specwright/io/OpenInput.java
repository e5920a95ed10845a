package org.specwright.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.PluginException;
import org.specwright.core.Progress;
import org.specwright.core.memory.Heap;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.Source;
import org.specwright.core.spi.SpectraReader;
import org.specwright.core.spi.SpectraReader.Confidence;
import org.specwright.core.store.WholeFile;
import org.specwright.io.bounds.Bounds;
import org.specwright.io.bounds.CountedStream;
import org.specwright.io.spi.Limits;
import org.specwright.io.spi.UnitGuess;

/** One file on its way through a reader. Whatever goes wrong leaves here as an error that names the file. */
final class OpenInput implements Source {

    private static final int HEAD_BYTES = 1 << 16;
    private static final Note EMPTY = Note.warning("The file is empty.");

    /** A reader and how sure it is. */
    record Claim(Extension<SpectraReader<Record>> reader, Confidence confidence) {}

    /** What a reader is asked to do. */
    @FunctionalInterface
    interface Work<R> {
        R with(SpectraReader<Record> reader, Record settings) throws IOException;
    }

    private final Input input;
    private final Notes notes;
    private final Progress progress;
    private final Detections findings;
    private final long size;
    private final byte[] head;
    private final Set<String> companions = new HashSet<>();
    private boolean unitGuessed;

    OpenInput(Input input, Notes notes, Progress progress, Detections findings) {
        this.input = input;
        this.notes = notes;
        this.progress = progress;
        this.findings = findings;
        try (InputStream in = input.open()) {
            size = input.size();
            head = in.readNBytes(HEAD_BYTES);
        } catch (IOException e) {
            throw unreadable(input.place(), e);
        }
    }

    static InputException unreadable(String place, IOException cause) {
        return new InputException("Cannot read " + place + ": " + WholeFile.reason(cause) + ".", cause);
    }

    @Override
    public String name() {
        return input.name();
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public byte[] head() {
        return head;
    }

    @Override
    public InputStream open() throws IOException {
        String task = "Reading " + name();
        return new CountedStream(input.open(), bytes -> {
            progress.checkCancelled();
            progress.report(task, Math.min(1, (double) bytes / Math.max(size, 1)));
        });
    }

    @Override
    public byte[] bytes() throws IOException {
        byte[] bytes = new byte[(int) Bounds.within(size, Limits.BYTES, "bytes")];
        try (InputStream in = open()) {
            if (in.readNBytes(bytes, 0, bytes.length) < bytes.length) {
                throw new EOFException();
            }
        }
        return bytes;
    }

    @Override
    public Notes notes() {
        return notes;
    }

    @Override
    public void detected(String setting, String value, List<String> choices) {
        unitGuessed |= setting.equals(UnitGuess.KEY);
        findings.detected(setting, new Detections.Detected(value, List.copyOf(choices)));
    }

    @Override
    public Optional<Source> beside(String otherName) {
        Optional<Input> other = input.beside(otherName);
        other.ifPresent(found -> companions.add(found.place()));
        return other.map(found -> new OpenInput(found, notes, progress, findings));
    }

    /** The places of the files that were read together with this one. */
    Set<String> companions() {
        return companions;
    }

    boolean unitGuessed() {
        return unitGuessed;
    }

    /** The surest of the readers that will do; of equally sure ones, the first. */
    Optional<Claim> claim(Predicate<SpectraReader<Record>> willDo) {
        return claims(willDo).stream().findFirst();
    }

    /** The readers that will do and would take the file, the surest first. */
    List<Claim> claims(Predicate<SpectraReader<Record>> willDo) {
        return Registry.all(ExtensionPoint.READERS).stream()
                .map(reader -> new Claim(reader, confidence(reader, willDo)))
                .filter(claim -> claim.confidence() != Confidence.NO)
                .sorted(Comparator.comparing(Claim::confidence).reversed())
                .toList();
    }

    InputException refusal(Note cause) {
        return new InputException(size == 0 ? EMPTY : cause).in(input.place());
    }

    <R> R read(Extension<SpectraReader<Record>> reader, Map<String, String> settings, Work<R> work) {
        if (size == 0) {
            throw refusal(EMPTY);
        }
        companions.clear();
        Configured<SpectraReader<Record>> configured = reader.configure(settings);
        try {
            return configured.use((instance, checked) -> {
                try {
                    return work.with(instance, checked);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (InputException e) {
            throw e.in(input.place());
        } catch (UncheckedIOException | PluginException e) {
            throw failed(reader, Objects.requireNonNullElse(e.getCause(), e));
        } catch (OutOfMemoryError e) {
            throw Bounds.outOfMemory(Heap.size()).in(input.place());
        }
    }

    /** A reader that stumbles shows no more than that it cannot cope. Only the file's end is sure evidence of a cut. */
    private InputException failed(Extension<?> reader, Throwable cause) {
        String as = "cannot be read as " + reader.name()
                + (reader.isBuiltIn() ? "" : ", by the plug-in " + reader.bundle()) + ". ";
        return new InputException(
                input.place() + ": The file "
                        + (cause instanceof EOFException
                                ? "ends too early, so it " + as + "Copy or export it again."
                                : as
                                        + "It is damaged, or a variant that the reader does not know. Copy it again, or export the spectra as CSV."),
                cause);
    }

    private Confidence confidence(Extension<SpectraReader<Record>> reader, Predicate<SpectraReader<Record>> willDo) {
        try {
            return reader.use(instance -> {
                try {
                    return willDo.test(instance) ? Objects.requireNonNull(instance.recognise(this)) : Confidence.NO;
                } catch (IOException | InputException notItsFormat) {
                    return Confidence.NO;
                }
            });
        } catch (PluginException | UncheckedIOException e) {
            notes.add("A reader was left out. " + e.getMessage());
            return Confidence.NO;
        }
    }
}
