package org.specwright.tests.architecture;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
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
                    // The example holds the very grain that the simulator measures, and calls no driver for it.
                    .filter(used ->
                            !(bundle.name().equals("example") && used.name().equals("instrument.simulator")))
                    .map(used -> "uses " + used.name());
        }
    },
    METHODS_FORMATS_AND_DRIVERS_USE_THE_PROMISED_API_ALONE {
        @Override
        Stream<String> breaches(Bundle bundle, Path checkout) {
            return bundle.packagesUsed().stream()
                    .filter(name -> contributes(bundle) && !API.contains(name) && !bundle.holds(name))
                    .map(name -> "uses " + name);
        }
    },
    PREDICTING_NEEDS_NO_CALIBRATION_PLOT_OR_DATABASE {
        @Override
        Stream<String> breaches(Bundle bundle, Path checkout) {
            boolean predicts = bundle.name().matches(RUNTIME) || bundle.area().equals("methods");
            return dependencies(bundle, checkout)
                    .filter(used ->
                            predicts && !used.equals(bundle) && !used.name().matches(RUNTIME))
                    .map(used -> "uses " + used.name());
        }
    },
    ONLY_THE_FACES_SPELL_OPTIONS {
        @Override
        Stream<String> breaches(Bundle bundle, Path checkout) {
            return layer(bundle) >= LAYERS.indexOf(SYNTAX)
                    ? Stream.empty()
                    : bundle.inSource(OPTION).map(option -> "spells " + option);
        }
    },
    EVERY_BUNDLE_LIES_IN_THE_FOLDER_OF_ITS_AREA {
        @Override
        Stream<String> breaches(Bundle bundle, Path checkout) {
            return bundle.name().matches(AREAS.getOrDefault(bundle.area(), ""))
                    ? Stream.empty()
                    : Stream.of("lies in " + bundle.area());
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
    /** The compiler finds these by itself, but Equinox does so only under some ways of starting it. */
    THE_XML_PACKAGES_OF_JAVA_ARE_IMPORTED {
        @Override
        Stream<String> breaches(Bundle bundle, Path checkout) {
            return bundle.inSource(OUTSIDE_JAVA)
                    .distinct()
                    .filter(name -> !bundle.clauses("Import-Package").contains(name))
                    .map(name -> "does not import " + name);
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
    private static final String ALGORITHMS = "pca|pls|mlr|svm|selection|transfer|ensemble|kernel|local|matching";
    private static final String DRIVERS = "instrument\\..+";

    private static final String DESTINATIONS = "lims";
    private static final String PLANT = "export\\.onnx|service\\.(http|opcua|modbus)";
    private static final String RUNTIME = "linalg|core|io|model|library";
    private static final String SYNTAX = "cli\\.syntax";

    /** A bundle may use those of its own layer and of the layers before it. */
    private static final List<String> LAYERS = List.of(
            "linalg",
            "core",
            "io|plot|model|records",
            FORMATS,
            STEPS,
            ALGORITHMS,
            "instrument",
            DRIVERS,
            "explore",
            "calibration",
            "search|standardisation",
            "project|pdf",
            "routine",
            DESTINATIONS,
            "report|example",
            "export|service",
            "service\\.tls",
            PLANT,
            "terminal",
            "plugins|library|testkit",
            SYNTAX,
            "library\\.building",
            "cli",
            "ui(\\..+)?",
            "launcher");

    private static final Map<String, String> AREAS = Map.of(
            "foundation",
            "linalg|core|io|plot|model|records",
            "formats",
            FORMATS,
            "methods",
            STEPS + "|" + ALGORITHMS,
            "instruments",
            "instrument|" + DRIVERS,
            "workflow",
            "explore|calibration|search|standardisation|project|report|pdf|routine|example|" + DESTINATIONS,
            "integration",
            "plugins|library|library\\.building|terminal|testkit|cli|launcher|export|service|service\\.tls|" + PLANT
                    + "|" + SYNTAX,
            "workbench",
            "ui(\\..+)?");

    /** An option, or a command of ours, inside a string. */
    private static final Pattern OPTION =
            Pattern.compile("(?<=[\" (])--[a-z][a-z-]+(?=.*\")|specwright [a-z]+(?=.*\")");

    private static final Pattern OUTSIDE_JAVA = Pattern.compile("(?<=import )(javax|org\\.w3c|org\\.xml)(\\.[a-z]+)+");

    private static final String TOOLKIT = "org\\.eclipse\\.(swt|swtchart|jface|ui|e4\\.ui)(\\..*)?";
    private static final Set<String> API = Set.of(
            "org.specwright.linalg",
            "org.specwright.linalg.components",
            "org.specwright.linalg.logistic",
            "org.specwright.core.learning",
            "org.specwright.core.text",
            "org.specwright.io.spi",
            "org.specwright.instrument.serial",
            "org.specwright.core",
            "org.specwright.core.data",
            "org.specwright.core.settings",
            "org.specwright.core.spi",
            "org.specwright.instrument.spi",
            "org.specwright.routine.spi",
            "org.specwright.export.spi",
            "org.specwright.core.arithmetic",
            "org.specwright.ui.editors.widgets",
            "org.specwright.ui.parts",
            "org.specwright.library.building",
            "org.specwright.plot",
            "org.specwright.report.spi",
            "org.specwright.calibration.spi",
            "org.specwright.terminal.spi",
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
        return Stream.of(FORMATS, STEPS, ALGORITHMS, DRIVERS, DESTINATIONS).anyMatch(bundle.name()::matches);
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
