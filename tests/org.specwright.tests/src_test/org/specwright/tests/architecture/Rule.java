package org.specwright.tests.architecture;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/** The rules between bundles. Each names what breaks it in a checkout. */
enum Rule {
    DEPENDENCIES_POINT_TO_EARLIER_LAYERS {
        @Override
        Stream<String> breaches(Bundle bundle, Path checkout) {
            if (layer(bundle) < 0) {
                return Stream.of("has no place in Rule.LAYERS");
            }
            return dependencies(bundle, checkout)
                    .filter(used -> layer(used) > layer(bundle))
                    .map(used -> "uses " + used.name());
        }
    },
    THE_WINDOW_DOES_NOT_USE_THE_COMMAND_LINE {
        @Override
        Stream<String> breaches(Bundle bundle, Path checkout) {
            return dependencies(bundle, checkout)
                    .filter(used -> bundle.isUi() && used.name().equals("cli"))
                    .map(used -> "uses cli");
        }
    },
    ONLY_THE_WINDOW_SEES_THE_TOOLKIT {
        @Override
        Stream<String> breaches(Bundle bundle, Path checkout) {
            return bundle.uses().stream()
                    .filter(name -> !bundle.isUi() && name.matches(TOOLKIT))
                    .map(name -> "uses " + name);
        }
    },
    METHODS_AND_FORMATS_ARE_REACHED_THROUGH_EXTENSION_POINTS {
        @Override
        Stream<String> breaches(Bundle bundle, Path checkout) {
            return dependencies(bundle, checkout)
                    .filter(used -> contributes(used) && !contributes(bundle))
                    .map(used -> "uses " + used.name());
        }
    },
    ONLY_THE_PROMISED_PACKAGES_ARE_API {
        @Override
        Stream<String> breaches(Bundle bundle, Path checkout) {
            return bundle.clauses("Export-Package").stream()
                    .filter(clause -> clause.contains(";x-internal:=true") == API.contains(clause.split(";")[0]))
                    .map(clause -> "exports " + clause);
        }
    },
    EVERY_EXTENSION_POINT_HAS_A_SCHEMA {
        @Override
        Stream<String> breaches(Bundle bundle, Path checkout) {
            return Bundle.elements(bundle.folder().resolve("plugin.xml"), "extension-point").stream()
                    .filter(point -> !hasSchema(bundle, point))
                    .map(point -> "ships no schema for " + point.getAttribute("id"));
        }
    },
    EVERY_PLUGIN_XML_IS_SHIPPED {
        @Override
        Stream<String> breaches(Bundle bundle, Path checkout) {
            boolean lost = Files.exists(bundle.folder().resolve("plugin.xml")) && !bundle.ships("plugin.xml");
            return lost ? Stream.of("leaves plugin.xml out of bin.includes") : Stream.empty();
        }
    },
    EVERY_BUNDLE_IS_IN_A_FEATURE {
        @Override
        Stream<String> breaches(Bundle bundle, Path checkout) {
            boolean listed = Bundle.files(checkout.resolve("features"), 2, "feature.xml").stream()
                    .flatMap(feature -> Bundle.elements(feature, "plugin").stream())
                    .anyMatch(plugin -> plugin.getAttribute("id").equals(bundle.id()));
            return listed ? Stream.empty() : Stream.of("is in no feature.xml");
        }
    };

    private static final String FORMATS = "io\\..+";
    private static final String STEPS = "preprocess|sampling";
    private static final String ALGORITHMS = "pca|pls|mlr|svm|spa|selection|transfer";
    private static final String DRIVERS = "instrument\\..+";

    /** A bundle may use those of its own layer and of the layers before it. */
    private static final List<String> LAYERS = List.of(
            "linalg",
            "core",
            FORMATS,
            STEPS,
            ALGORITHMS,
            "modelling",
            "instrument",
            DRIVERS,
            "project|report",
            "routine",
            "plugins|library|testkit",
            "cli",
            "ui(\\..+)?",
            "launcher");

    private static final String TOOLKIT = "org\\.eclipse\\.(swt|swtchart|jface|ui|e4\\.ui)(\\..*)?";
    private static final Set<String> API = Set.of(
            "org.specwright.linalg",
            "org.specwright.core",
            "org.specwright.core.data",
            "org.specwright.core.settings",
            "org.specwright.core.spi",
            "org.specwright.instrument.spi",
            "org.specwright.library",
            "org.specwright.testkit");

    abstract Stream<String> breaches(Bundle bundle, Path checkout);

    List<String> breachesIn(Path checkout) {
        return Bundle.in(checkout).stream()
                .flatMap(bundle -> breaches(bundle, checkout).map(breach -> bundle.name() + " " + breach))
                .toList();
    }

    private static int layer(Bundle bundle) {
        return IntStream.range(0, LAYERS.size())
                .filter(i -> bundle.name().matches(LAYERS.get(i)))
                .findFirst()
                .orElse(-1);
    }

    private static boolean contributes(Bundle bundle) {
        return Stream.of(FORMATS, STEPS, ALGORITHMS, DRIVERS).anyMatch(bundle.name()::matches);
    }

    /** A package or type belongs to the bundle whose id is the longest start of its name. */
    private static Stream<Bundle> dependencies(Bundle bundle, Path checkout) {
        List<Bundle> all = Bundle.in(checkout);
        return bundle.uses().stream()
                .flatMap(name -> all.stream()
                        .filter(owner -> (name + ".").startsWith(owner.id() + "."))
                        .max(Comparator.comparing(owner -> owner.id().length()))
                        .stream())
                .distinct();
    }

    private static boolean hasSchema(Bundle bundle, Element point) {
        String schema = point.getAttribute("schema");
        return bundle.ships(schema)
                && !Bundle.elements(bundle.folder().resolve(schema), "schema").isEmpty();
    }
}
