package org.specwright.standardisation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.PluginException;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.registry.SettingField;
import org.specwright.core.registry.Wording;
import org.specwright.core.spi.Transfer;
import org.specwright.core.spi.Transfer.Need;

/** A method, and perhaps a second that corrects its results by a line: {@code osc(components=2) | slope-bias}. */
public record TransferMethod(Configured<Transfer<Record>> first, Optional<Configured<Transfer<Record>>> line) {

    /** What asks for the comparison of all methods. */
    public static final String AUTO = "auto";

    private static final String PLACE = "place";

    public static TransferMethod none() {
        return of(Call.of("none"));
    }

    public static TransferMethod of(Call call) {
        return new TransferMethod(Registry.configure(ExtensionPoint.TRANSFERS, call), Optional.empty());
    }

    /** Absent for {@link #AUTO}. */
    public static Optional<TransferMethod> parse(String text) {
        List<Call> calls = Call.parseChain(text);
        if (calls.size() == 1
                && calls.get(0).id().equalsIgnoreCase(AUTO)
                && calls.get(0).arguments().isEmpty()) {
            return Optional.empty();
        }
        if (calls.stream().anyMatch(call -> call.id().equalsIgnoreCase(AUTO))) {
            throw new InputException("auto has no settings, and combines methods by itself. Write just auto.");
        }
        if (calls.size() == 1) {
            return Optional.of(of(calls.get(0)));
        }
        if (calls.size() != 2 || !of(calls.get(1)).correctsResults()) {
            throw new InputException(
                    "Give auto, or one method. Only a correction of the results may follow it, as in \"top | slope-bias\".");
        }
        return Optional.of(of(calls.get(0)).then(of(calls.get(1))));
    }

    /** Every installed method, with each of the settings that it wants tried. */
    static List<TransferMethod> candidates(Notes notes) {
        List<TransferMethod> candidates = new ArrayList<>();
        for (Extension<Transfer<Record>> method : Registry.all(ExtensionPoint.TRANSFERS)) {
            try {
                method.use(Transfer::trials)
                        .forEach(settings -> candidates.add(
                                of(Call.parse(method.id() + (settings.isEmpty() ? "" : "(" + settings + ")")))));
            } catch (InputException | PluginException e) {
                notes.add("The comparison leaves out " + method.id() + ": " + e.getMessage());
            }
        }
        return candidates;
    }

    TransferMethod then(TransferMethod other) {
        return new TransferMethod(first, Optional.of(other.first));
    }

    public boolean needs(Need need) {
        return Stream.concat(Stream.of(first), line.stream())
                .anyMatch(each -> each.use(Transfer::needs).contains(need));
    }

    /** Whether this is the other method, only placed before the model's steps. */
    boolean isEarlierTwinOf(TransferMethod other) {
        return needs(Need.RAW_SPECTRA)
                && !other.needs(Need.RAW_SPECTRA)
                && first.call().without(PLACE).equals(other.first.call().without(PLACE));
    }

    boolean correctsResults() {
        return needs(Need.PROPERTY) && !needs(Need.CALIBRATION);
    }

    public boolean isNone() {
        return line.isEmpty() && first.call().id().equals("none");
    }

    public String name() {
        return first.extension().name()
                + line.map(each -> " + " + each.extension().name().toLowerCase(Locale.ROOT))
                        .orElse("");
    }

    /** As the user would type it: without the settings that have their initial value. */
    public String shortText() {
        return Call.chainText(Stream.concat(Stream.of(first), line.stream())
                .map(TransferMethod::shortCall)
                .toList());
    }

    @Override
    public String toString() {
        return first.call() + line.map(each -> " | " + each.call()).orElse("");
    }

    /** For sentences, such as "PDS (window 5)". */
    public String inWords() {
        return Wording.of(ExtensionPoint.TRANSFERS, Call.parseChain(shortText()));
    }

    boolean learnsFromSpectraAlone() {
        return line.isEmpty() && first.use(Transfer::learnsFromSpectraAlone);
    }

    boolean usesFurtherInstruments() {
        return first.use(Transfer::usesFurtherInstruments);
    }

    /** With another value of one of the first method's settings. */
    TransferMethod with(String key, int value) {
        return new TransferMethod(of(first.call().with(key, String.valueOf(value))).first, line);
    }

    private static Call shortCall(Configured<Transfer<Record>> method) {
        Call call = method.call();
        for (SettingField field : method.extension().settings()) {
            if (field.about().initial().equals(call.arguments().get(field.key()))) {
                call = call.without(field.key());
            }
        }
        return call;
    }
}
