package org.specwright.core.registry;

import java.util.List;
import java.util.function.UnaryOperator;
import org.specwright.core.learning.LearningMethod;
import org.specwright.core.pipeline.PropertyScale;
import org.specwright.core.pipeline.RegressorAdapter;
import org.specwright.core.settings.NoSettings;
import org.specwright.core.spi.Classifier;
import org.specwright.core.spi.Decomposition;
import org.specwright.core.spi.FoldScheme;
import org.specwright.core.spi.Preprocessor;
import org.specwright.core.spi.Selector;
import org.specwright.core.spi.SpectraReader;
import org.specwright.core.spi.SpectraWriter;
import org.specwright.core.spi.Splitter;
import org.specwright.core.spi.Transfer;

/**
 * An extension point. It belongs to the bundle whose {@code spi} or {@code learning} package holds its contract.
 *
 * @param <T> the interface of its contributions
 * @param name its id after that of the bundle
 * @param noun what users call one of its contributions
 * @param adapter makes a contribution that was written to an older contract fulfil this one
 * @param common the settings that Specwright adds to those of every contribution, and carries out itself
 */
public record ExtensionPoint<T>(
        String name, String noun, Class<?> contract, UnaryOperator<Object> adapter, Class<? extends Record> common) {
    public static final ExtensionPoint<SpectraReader<Record>> READERS =
            new ExtensionPoint<>("readers", "reader", SpectraReader.class);
    public static final ExtensionPoint<SpectraWriter<Record>> WRITERS =
            new ExtensionPoint<>("writers", "writer", SpectraWriter.class);
    public static final ExtensionPoint<Preprocessor<Record>> PREPROCESSORS =
            new ExtensionPoint<>("preprocessors", "step", Preprocessor.class);
    public static final ExtensionPoint<Splitter<Record>> SPLITTERS =
            new ExtensionPoint<>("splitters", "split", Splitter.class);
    public static final ExtensionPoint<FoldScheme<Record>> FOLDS =
            new ExtensionPoint<>("folds", "cross-validation", FoldScheme.class);
    public static final ExtensionPoint<Decomposition<Record>> DECOMPOSITIONS =
            new ExtensionPoint<>("decompositions", "decomposition", Decomposition.class);
    public static final ExtensionPoint<Selector<Record>> SELECTORS =
            new ExtensionPoint<>("selectors", "selector", Selector.class);
    public static final ExtensionPoint<LearningMethod<Record>> REGRESSORS = new ExtensionPoint<>(
            "regressors", "method", LearningMethod.class, RegressorAdapter::around, PropertyScale.Settings.class);

    public static final ExtensionPoint<Classifier<Record>> CLASSIFIERS =
            new ExtensionPoint<>("classifiers", "classifier", Classifier.class);

    public static final ExtensionPoint<Transfer<Record>> TRANSFERS =
            new ExtensionPoint<>("transfers", "transfer method", Transfer.class);

    /** In the order of the work. */
    public static final List<ExtensionPoint<?>> ALL = List.of(
            READERS,
            WRITERS,
            PREPROCESSORS,
            SPLITTERS,
            FOLDS,
            DECOMPOSITIONS,
            SELECTORS,
            REGRESSORS,
            CLASSIFIERS,
            TRANSFERS);

    public ExtensionPoint(String name, String noun, Class<?> contract) {
        this(name, noun, contract, own -> own, NoSettings.class);
    }

    public String id() {
        return contract.getPackageName().replaceFirst("(spi|learning)$", name);
    }
}
