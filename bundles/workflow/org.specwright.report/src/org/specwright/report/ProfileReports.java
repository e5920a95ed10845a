package org.specwright.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.specwright.calibration.advice.FigureTable;
import org.specwright.calibration.profile.ProfileTable;
import org.specwright.calibration.profile.ProfileValidation;
import org.specwright.calibration.upkeep.Update;
import org.specwright.core.Note;
import org.specwright.core.Progress;
import org.specwright.model.Calibrated;
import org.specwright.model.Model;
import org.specwright.model.profile.Profile;
import org.specwright.model.result.Notation;
import org.specwright.model.result.ResultLimits;
import org.specwright.standardisation.ProfileTransfer;
import org.specwright.standardisation.TransferCurves;

/** Reports on several properties: a page on them all, and then the usual report of each as a chapter. */
public final class ProfileReports {
    private static final String PROPERTY = "Property";

    private ProfileReports() {}

    /** @param chapters the report of each model's calibration or search, where it is at hand */
    public static String profile(String name, Profile profile, List<String> chapters) {
        return end(
                new Page("Profile report", name, profile.description())
                        .section(
                                "Figures of merit", ModelSections.figures(ProfileTable.of(profile), PROPERTY, "Recipe"))
                        .section("Results and their limits", limits(profile))
                        .section("Warnings in its file", ModelSections.advice(profile.warnings())),
                chapters);
    }

    /** The chapter of a model whose data are not at hand. */
    public static String model(Model model, String command) {
        return new Page("Model report", model.property(), model.plan().inWords())
                .section("Figures of merit", ModelSections.figures(FigureTable.of(model)))
                .section("Recipe", ModelSections.recipe(model))
                .section("Provenance", ModelSections.provenance(model, command))
                .html();
    }

    /** @param commands gives the command that builds each model again */
    public static String validation(String name, ProfileValidation validation, Function<Calibrated, String> commands) {
        return end(
                new Page(
                                "Validation report",
                                name,
                                validation.source() + " · "
                                        + validation.profile().description())
                        .section(
                                "Figures of merit",
                                ModelSections.figures(ProfileTable.of(validation), PROPERTY, "Recipe"))
                        .section("Advice", ModelSections.advice(validation.advice()))
                        .notes(Note.texts(validation.notes())),
                validation.measured().stream()
                        .map(set -> Reports.validation(set, commands.apply(set.model())))
                        .toList());
    }

    public static String transfer(
            String name, ProfileTransfer transfer, Function<Calibrated, String> commands, Progress progress) {
        return end(
                new Page("Transfer report", name, transfer.profile().description())
                        .section(
                                "Errors on the second instrument",
                                ModelSections.figures(transfer.table(), PROPERTY, "Verdict"))
                        .notes(Note.texts(transfer.notes())),
                transfer.parts().stream()
                        .map(moved -> new TransferReport(
                                        moved, TransferCurves.of(moved, progress), commands.apply(moved.model()))
                                .html())
                        .toList());
    }

    public static String update(String name, Update update, Function<Calibrated, String> commands) {
        return end(
                new Page("Update report", name, update.updated().description())
                        .section(
                                "On samples that neither model has seen",
                                ModelSections.figures(update.table(), PROPERTY, "Verdict"))
                        .notes(Note.texts(update.notes())),
                update.properties().stream()
                        .map(each -> each.comparison()
                                .map(both -> Reports.comparison(both, commands))
                                .orElseGet(() -> Reports.calibration(
                                        each.calibration(), Optional.empty(), commands.apply(each.model()))))
                        .toList());
    }

    private static Html limits(Profile profile) {
        Table table = new Table().text(PROPERTY, "Unit", "Decimals", "Warning limits", "Action limits");
        profile.properties().stream()
                .filter(each -> !each.notation().equals(Notation.PLAIN)
                        || !each.limits().equals(ResultLimits.NONE))
                .forEach(each -> table.row(
                        each.name(),
                        each.notation().unit(),
                        each.notation().decimalsText(),
                        each.limits().warning().words(),
                        each.limits().action().words()));
        return table.html();
    }

    private static String end(Page page, List<String> chapters) {
        new Composition(page, "profile").compose();
        chapters.forEach(page::chapter);
        return page.html();
    }
}
