package org.specwright.report;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.specwright.calibration.advice.Evaluations;
import org.specwright.calibration.identification.Assessment;
import org.specwright.calibration.identification.ClassCalibration;
import org.specwright.core.text.Words;
import org.specwright.model.Calibrated;
import org.specwright.model.ClassModel;
import org.specwright.model.Hierarchy;
import org.specwright.model.ModelFile;
import org.specwright.model.history.Origin;
import org.specwright.model.result.Decision;

/** The reports of identification and qualification models, each as the text of an HTML file. */
public final class ClassReports {
    private static final int PRODUCTS_IN_TITLE = 4;

    private ClassReports() {}

    /** @param commands gives the command that builds a model again, into the named file */
    public static String hierarchy(String name, Hierarchy top, BiFunction<Calibrated, String, String> commands) {
        Page page = new Page("Hierarchy report", name, top.description())
                .section("Tree", Html.tag("pre", String.join("\n", top.contents())));
        top.members()
                .forEach(member -> page.section(
                        member.name(),
                        new Facts()
                                .add("Purpose", Words.of(member.model().purpose()))
                                .code("Recipe", member.model().description())
                                .html(),
                        Html.join(member.model().parts().stream()
                                .map(part -> ModelSections.provenance(
                                        part, commands.apply(part, member.name() + "." + ModelFile.EXTENSION))))));
        return new Composition(page, "hierarchy").html();
    }

    /**
     * @param external the result on samples from another file
     * @param command the command that builds the model again, as the caller spells it
     */
    public static String calibration(ClassCalibration calibration, Optional<Assessment> external, String command) {
        ClassModel model = calibration.model();
        List<Assessment> sets = Stream.concat(calibration.assessments().stream(), external.stream())
                .toList();

        Page page = new Page(
                Words.capitalised(Words.of(model.purpose())) + " report",
                subject(model),
                subtitle(model, model.provenance().origin()));
        sets.forEach(set -> page.tile(
                set.title(),
                Decision.percent(set.successful()),
                "successful; " + Decision.percent(set.wrong()) + " wrong"));
        return new Composition(
                        page,
                        "calibration",
                        new ClassContents(sets, Optional.of(calibration), command),
                        Evaluations.of(calibration, sets))
                .html();
    }

    public static String validation(Assessment set, String command) {
        ClassModel model = set.model();
        Page page = new Page("Validation report", subject(model), subtitle(model, set.origin()))
                .tile(
                        "Successful",
                        Decision.percent(set.successful()),
                        Words.count(set.samples().size(), "spectrum", "spectra"))
                .tile("Wrong", Decision.percent(set.wrong()), "accepted as what it is not");
        return new Composition(
                        page,
                        "validation",
                        new ClassContents(List.of(set), Optional.empty(), command),
                        Evaluations.of(set))
                .html();
    }

    private static String subject(ClassModel model) {
        if (model.labels().isEmpty()) {
            return "Good samples";
        }
        return model.labels().size() > PRODUCTS_IN_TITLE
                ? Words.count(model.labels().size(), "product")
                : Words.list(model.labels());
    }

    private static String subtitle(ClassModel model, Origin data) {
        return data.name() + " · " + model.plan().inWords();
    }
}
