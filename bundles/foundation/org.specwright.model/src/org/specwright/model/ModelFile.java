package org.specwright.model;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.specwright.core.InputException;
import org.specwright.core.PluginException;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.registry.SettingField;
import org.specwright.core.store.Archive;
import org.specwright.core.store.Document;
import org.specwright.core.store.Documents;
import org.specwright.core.store.Format;
import org.specwright.core.store.WholeFile;
import org.specwright.core.text.Words;
import org.specwright.core.treatment.Treatment;
import org.specwright.model.history.Provenance;
import org.specwright.model.plan.ClassPlans;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Purpose;
import org.specwright.model.profile.Profile;

/** A model as a self-contained file; docs/reference/formats.md specifies it. */
public final class ModelFile {
    public static final String EXTENSION = "swmodel";
    public static final Format FORMAT = new Format("specwright-model", 2, "model");

    private ModelFile() {}

    /** Whether a file is meant as a model, by its name or else by its content. */
    public static boolean isModel(Path file) {
        return file.toString().endsWith("." + EXTENSION) || Archive.holds(FORMAT, file);
    }

    /** A quantification model; any other is refused. */
    public static Model read(Path file) {
        Analyser any = readAnalyser(file);
        if (any instanceof Model model) {
            return model;
        }
        throw new InputException(file + " is " + any.purpose().phrase() + ", but this needs a quantification model.");
    }

    public static Analyser readAnalyser(Path file) {
        return Archive.read(FORMAT, file, ModelFile::analyser);
    }

    /** From the content of a file. */
    public static Analyser readAnalyser(byte[] file) {
        return Archive.read(FORMAT, file, ModelFile::analyser);
    }

    public static Analyser analyser(Document stored) {
        return switch (purpose(stored)) {
            case QUANTIFICATION -> Model.of(stored);
            case IDENTIFICATION, QUALIFICATION -> ClassModel.of(stored);
            case HIERARCHY -> Hierarchy.of(stored);
            case PROFILE -> Profile.of(stored);
        };
    }

    /** The plan and provenance alone, which can be read even where a plug-in of the model is missing. */
    public record Header(Plan plan, Provenance provenance) {}

    public static Header readHeader(Path file) {
        return Archive.read(FORMAT, file, ModelFile::header);
    }

    public static Purpose readPurpose(Path file) {
        return Archive.read(FORMAT, file, ModelFile::purpose);
    }

    /** Replaces the file whole, or leaves it as it was. */
    public static void write(Analyser model, Path file) {
        WholeFile.write(file, out -> write(model, out));
    }

    public static void write(Analyser model, OutputStream out) throws IOException {
        Archive.write(FORMAT, model.document(), out);
    }

    /** The entries that models of every purpose start with. */
    public static Document opening(Calibrated model) {
        Treatment treatment = model.treatment();
        Document stored = new Document()
                .put("kind", Words.of(model.purpose()))
                .put("plan", model.plan().document())
                .put("provenance", model.provenance().document())
                .put("axis", Documents.of(treatment.inputAxis()));
        Documents.putSteps(stored, treatment);
        treatment.meanInput().ifPresent(mean -> stored.put("meanSpectrum", mean));
        return stored;
    }

    public static Treatment treatment(Document stored) {
        Treatment treatment = Documents.steps(stored, Documents.axis(stored.child("axis")));
        return stored.has("meanSpectrum") ? treatment.withMeanInput(stored.numbers("meanSpectrum")) : treatment;
    }

    /** That of a hierarchy or a profile is that of its first model. */
    public static Header header(Document stored) {
        return switch (purpose(stored)) {
            case HIERARCHY -> header(stored.child("model"));
            case PROFILE ->
                header(stored.children("properties").stream()
                        .filter(each -> each.has("model"))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException("the profile has no model"))
                        .child("model"));
            default -> new Header(Plan.of(stored.child("plan")), Provenance.of(stored.child("provenance")));
        };
    }

    /** The content of its file. */
    public static byte[] bytes(Analyser model) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try {
            write(model, file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    /** The plan that builds the model again as it is: settings that its method has gained since have their values of before. */
    public static Plan readPlanAsBuilt(Path file) {
        return Archive.read(FORMAT, file, stored -> {
            Plan plan = header(stored).plan();
            Call built = Call.parse(stored.child("method").text("call"));
            Call method = plan.recipe().method();
            for (SettingField field : settingsOf(method)) {
                String before = field.about().before();
                if (!before.isEmpty()
                        && built.arguments().getOrDefault(field.key(), before).equals(before)) {
                    method = method.with(field.key(), before);
                }
            }
            return method.equals(plan.recipe().method())
                    ? plan
                    : plan.with(plan.recipe().withMethod(method));
        });
    }

    private static Purpose purpose(Document stored) {
        return Words.constant(stored.text("kind"), Purpose.class)
                .orElseThrow(() -> new InputException("This model is of the kind \"" + stored.text("kind")
                        + "\", which this Specwright does not know. Update Specwright."));
    }

    private static List<SettingField> settingsOf(Call method) {
        try {
            return ClassPlans.classifies(method)
                    ? Registry.get(ExtensionPoint.CLASSIFIERS, method.id()).settings()
                    : Registry.get(ExtensionPoint.REGRESSORS, method.id()).settings();
        } catch (InputException | PluginException notInstalled) {
            return List.of();
        }
    }
}
