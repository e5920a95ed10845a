package org.specwright.standardisation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import org.specwright.core.Progress;
import org.specwright.core.registry.Configured;
import org.specwright.core.spi.Transfer;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/**
 * How the expected error of the chosen method changes. Each point takes a cross-validation of its own.
 *
 * @param bySamples absent where nothing tells the error
 * @param bySetting absent there too, and for a method that names no setting for it
 */
public record TransferCurves(Optional<Plot> bySamples, Optional<Plot> bySetting) {
    public static TransferCurves of(Transferred transferred, Progress progress) {
        if (!transferred.samples().areCheckable()) {
            return new TransferCurves(Optional.empty(), Optional.empty());
        }
        Plot bySamples = plot(
                transferred, "Error by number of samples", "Transfer samples", transferred.errorBySamples(progress));
        return new TransferCurves(
                Optional.of(bySamples),
                transferred
                        .chosen()
                        .method()
                        .first()
                        .use(Transfer::sweep)
                        .map(sweep -> bySetting(transferred, sweep, progress)));
    }

    private static Plot bySetting(Transferred transferred, Transfer.Sweep sweep, Progress progress) {
        Configured<Transfer<Record>> method = transferred.chosen().method().first();
        String label = method.extension().settings().stream()
                .filter(field -> field.key().equals(sweep.key()))
                .map(field -> field.about().label())
                .findFirst()
                .orElseThrow(() ->
                        method.extension().fault("has no setting \"" + sweep.key() + "\" to plot the error against"));
        SortedMap<Integer, Double> errors = transferred.errorBy(sweep, progress);
        String own = method.call().arguments().getOrDefault(sweep.key(), "");
        boolean given = own.matches("\\d+");
        if (given) {
            errors.put(Integer.valueOf(own), transferred.chosen().expected());
        }
        Plot plot = plot(transferred, "Error by " + label.toLowerCase(Locale.ROOT), label, errors);
        return given ? plot.with(new Layer.Limit("Chosen", true, Integer.parseInt(own))) : plot;
    }

    private static Plot plot(Transferred transferred, String title, String counted, SortedMap<Integer, Double> errors) {
        Plot plot = new Plot(
                title,
                new Scale(counted, Scale.Kind.COUNT),
                Scale.of(TransferTable.measure(transferred)),
                List.of(new Layer.Line(
                        "",
                        errors.keySet().stream()
                                .mapToDouble(Integer::doubleValue)
                                .toArray(),
                        errors.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray(),
                        0,
                        true)));
        double own = transferred.chosen().ownError();
        return own > 0 ? plot.with(new Layer.Limit("First instrument", false, own)) : plot;
    }
}
