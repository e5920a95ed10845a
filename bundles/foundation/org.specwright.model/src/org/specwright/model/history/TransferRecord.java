package org.specwright.model.history;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Wording;
import org.specwright.core.store.Checksums;
import org.specwright.core.store.Document;
import org.specwright.core.text.Words;

/**
 * How a model came to a second instrument.
 *
 * @param method with every setting, as it is typed
 * @param samples the names of the transfer samples on the secondary
 * @param earlierCorrection what the model had on the primary; the effect's line includes it, unless it was fitted again
 * @param created an ISO time in UTC
 */
public record TransferRecord(
        String method,
        Data primary,
        Data secondary,
        Optional<Data> calibration,
        List<String> samples,
        Optional<Correction> earlierCorrection,
        Effect effect,
        String created,
        String user) {

    /** @param sha256 see {@link Checksums#of(DataSet)} */
    public record Data(Origin origin, String sha256) {

        static Data of(Document stored) {
            return new Data(Origin.of(stored.child("origin")), stored.text("dataSha256"));
        }

        Document document() {
            return new Document().put("origin", origin.document()).put("dataSha256", sha256);
        }
    }

    /**
     * What a transfer does to the results of a quantification model, besides its steps.
     *
     * @param ownError the standard error on the primary
     * @param addedError what the transfer adds to it, in quadrature
     */
    public record Effect(double slope, double intercept, double ownError, double addedError) {

        public static final Effect NONE = new Effect(1, 0, 0, 0);

        public double apply(double predicted) {
            return intercept + slope * predicted;
        }
    }

    public TransferRecord {
        samples = List.copyOf(samples);
    }

    public static TransferRecord now(
            String method,
            Data primary,
            Data secondary,
            Optional<Data> calibration,
            List<String> samples,
            Optional<Correction> earlierCorrection,
            Effect effect) {
        return new TransferRecord(
                method,
                primary,
                secondary,
                calibration,
                samples,
                earlierCorrection,
                effect,
                Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                System.getProperty("user.name", ""));
    }

    static TransferRecord of(Document stored) {
        return new TransferRecord(
                stored.text("method"),
                Data.of(stored.child("primary")),
                Data.of(stored.child("secondary")),
                stored.has("calibration") ? Optional.of(Data.of(stored.child("calibration"))) : Optional.empty(),
                stored.texts("samples"),
                stored.has("earlierCorrection")
                        ? Optional.of(Correction.of(stored.child("earlierCorrection")))
                        : Optional.empty(),
                new Effect(
                        stored.number("slope"),
                        stored.number("intercept"),
                        stored.number("ownError"),
                        stored.number("addedError")),
                stored.text("created"),
                stored.text("user"));
    }

    /** A sentence for people. */
    public String description() {
        return "Transferred from " + primary.origin.name() + " to " + secondary.origin.name() + " by " + methodInWords()
                + ", on " + Words.count(samples.size(), "sample") + ".";
    }

    Document document() {
        Document stored = new Document()
                .put("method", method)
                .put("primary", primary.document())
                .put("secondary", secondary.document())
                .putTexts("samples", samples)
                .put("slope", effect.slope)
                .put("intercept", effect.intercept)
                .put("ownError", effect.ownError)
                .put("addedError", effect.addedError)
                .put("created", created)
                .put("user", user);
        calibration.ifPresent(data -> stored.put("calibration", data.document()));
        earlierCorrection.ifPresent(correction -> stored.put("earlierCorrection", correction.document()));
        return stored;
    }

    public String methodInWords() {
        return Wording.of(ExtensionPoint.TRANSFERS, Call.parseChain(method));
    }
}
