package org.specwright.ui;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.specwright.core.text.Words;
import org.specwright.project.Item;
import org.specwright.project.Kind;

/**
 * An entry of the extension point {@code org.specwright.ui.itemEditors}: which items an editor opens, and where.
 *
 * @param purposes none means any
 * @param perspective empty if it is at home in none
 */
public record EditorBinding(String editorId, List<String> items, List<String> purposes, String perspective) {
    /** Specwright's own come first, so that no plug-in displaces them. */
    static List<EditorBinding> all() {
        return Arrays.stream(
                        Platform.getExtensionRegistry().getConfigurationElementsFor("org.specwright.ui.itemEditors"))
                .sorted(Comparator.comparing((IConfigurationElement entry) ->
                                !entry.getContributor().getName().startsWith("org.specwright."))
                        .thenComparing(entry -> entry.getContributor().getName()))
                .map(entry -> new EditorBinding(
                        text(entry, "id"), words(entry, "items"), words(entry, "purposes"), text(entry, "perspective")))
                .filter(binding -> PlatformUI.getWorkbench().getEditorRegistry().findEditor(binding.editorId) != null)
                .toList();
    }

    /** The usual one first. */
    public static List<EditorBinding> offeredFor(Item item) {
        String purpose =
                item.kind() == Kind.DATA_SET ? "" : Words.of(OpenProject.get().purpose(item));
        return all().stream()
                .filter(binding -> binding.items.contains(Words.of(item.kind())))
                .filter(binding ->
                        binding.purposes.isEmpty() || purpose.isEmpty() || binding.purposes.contains(purpose))
                .sorted(Comparator.comparing(
                        binding -> !binding.perspective.equals(Stage.of(item).perspectiveId())))
                .toList();
    }

    public static Optional<EditorBinding> of(Item item, String perspective) {
        return offeredFor(item).stream()
                .filter(binding -> binding.perspective.equals(perspective))
                .findFirst();
    }

    /** Absent for an editor that is at home in none. */
    public static Optional<String> perspectiveOf(IEditorPart editor) {
        return all().stream()
                .filter(binding -> binding.editorId.equals(editor.getSite().getId()))
                .map(EditorBinding::perspective)
                .filter(id -> !id.isEmpty())
                .findFirst();
    }

    public IEditorDescriptor editor() {
        return PlatformUI.getWorkbench().getEditorRegistry().findEditor(editorId);
    }

    private static String text(IConfigurationElement entry, String attribute) {
        return Objects.requireNonNullElse(entry.getAttribute(attribute), "").strip();
    }

    private static List<String> words(IConfigurationElement entry, String attribute) {
        return Arrays.stream(text(entry, attribute).split("\\s+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
