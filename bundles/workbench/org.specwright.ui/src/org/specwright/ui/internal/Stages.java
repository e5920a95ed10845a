package org.specwright.ui.internal;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.ui.Commands;
import org.specwright.ui.Dialogs;
import org.specwright.ui.EditorBinding;
import org.specwright.ui.Editors;
import org.specwright.ui.Perspectives;
import org.specwright.ui.Stage;

/** Keeps the perspective and the editor in front at the same stage of the work. */
final class Stages {
    /** The id of the model that was last in front, by the id of its data set. */
    private static final Map<String, String> LAST_MODEL = new HashMap<>();

    private static WeakReference<@Nullable IEditorPart> followed = new WeakReference<>(null);

    private Stages() {}

    /** Shows a perspective, and takes what the user is working on along if that perspective has an editor for it. */
    static void goTo(String perspective) {
        if (!Perspectives.isAllowed(perspective)) {
            Editors.requireSight();
        }
        Optional<IEditorPart> inFront = Editors.page().map(IWorkbenchPage::getActiveEditor);
        Optional<Stage> stage = Arrays.stream(Stage.values())
                .filter(each -> each.perspectiveId().equals(perspective))
                .findFirst();
        if (Editors.current().equals(Editors.active())
                && inFront.flatMap(EditorBinding::perspectiveOf).equals(Optional.of(perspective))) {
            Editors.showPerspective(perspective);
        } else if (stage.isPresent()) {
            goTo(stage.get());
        } else {
            List<Item> inHand = Stream.concat(Editors.current().stream(), Editors.currentDataSet().stream())
                    .toList();
            Editors.showPerspective(perspective);
            inHand.stream()
                    .filter(item -> EditorBinding.of(item, perspective).isPresent())
                    .findFirst()
                    .ifPresent(item -> Editors.open(
                            item, EditorBinding.of(item, perspective).orElseThrow()));
        }
    }

    private static void goTo(Stage stage) {
        Optional<Item> dataSet = Editors.currentDataSet();
        Optional<Item> profile =
                Editors.current().filter(item -> item.kind() == Kind.PROFILE && stage != Stage.EXPLORE);
        if (profile.isPresent()) {
            Editors.open(profile.get(), stage);
        } else if (dataSet.isEmpty()) {
            Editors.showPerspective(stage.perspectiveId());
        } else if (stage == Stage.EXPLORE) {
            Editors.open(dataSet.get());
        } else {
            Editors.current()
                    .filter(item -> item.kind() == Kind.MODEL
                            || Stage.of(item) == stage
                            || stage == Stage.TRANSFER && item.kind() == Kind.PUBLISHED)
                    .or(() -> modelOf(dataSet.get()))
                    .or(() -> profileOf(dataSet.get()))
                    .ifPresentOrElse(model -> Editors.open(model, stage), () -> offerModel(dataSet.get()));
        }
    }

    static void followActiveEditor() {
        Editors.active()
                .filter(item -> item.kind() == Kind.MODEL)
                .ifPresent(model -> LAST_MODEL.put(model.dataSet().id(), model.id()));
        Optional<IEditorPart> inFront =
                Editors.page().filter(IWorkbenchPage::isEditorAreaVisible).map(IWorkbenchPage::getActiveEditor);
        // A change of perspective activates parts too, and must not be taken back for that.
        if (inFront.isPresent() && inFront.get() != followed.get()) {
            followed = new WeakReference<>(inFront.get());
            EditorBinding.perspectiveOf(inFront.get()).ifPresent(Editors::showPerspective);
        }
    }

    private static Optional<Item> modelOf(Item dataSet) {
        List<Item> models = dataSet.project().modelsOf(dataSet);
        return models.stream()
                .filter(model -> model.id().equals(LAST_MODEL.get(dataSet.id())))
                .findFirst()
                .or(() -> models.stream().reduce((older, newer) -> newer));
    }

    private static void offerModel(Item dataSet) {
        if (Dialogs.confirm("No model yet", "\"" + dataSet.name() + "\" has no model yet. Start one?", "New Model")) {
            Commands.newModel(dataSet);
        }
    }

    private static Optional<Item> profileOf(Item dataSet) {
        return dataSet.project().items(Kind.PROFILE).stream()
                .filter(profile -> profile.dataSetBehind().equals(Optional.of(dataSet)))
                .reduce((older, newer) -> newer);
    }
}
