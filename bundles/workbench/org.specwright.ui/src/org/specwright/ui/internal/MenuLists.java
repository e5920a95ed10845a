package org.specwright.ui.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.views.IViewDescriptor;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;
import org.specwright.ui.Perspectives;

/** The parts of the View menu that follow what is installed and open. */
public abstract class MenuLists extends CompoundContributionItem {
    /** @param text as it is to be read */
    static IContributionItem item(String text, @Nullable ImageDescriptor icon, Runnable work) {
        // What follows the last tab is shown as a shortcut; without one, JFace would cut the text at an @.
        return new ActionContributionItem(new Action(Dialogs.literal(text) + "\t", icon) {
            @Override
            public void run() {
                Dialogs.attempt("Specwright", work);
            }
        });
    }

    /** Those of plug-ins. Specwright's own have commands, with shortcuts. */
    public static final class FurtherPerspectives extends MenuLists {
        @Override
        protected IContributionItem[] getContributionItems() {
            return Perspectives.installed().stream()
                    .filter(perspective -> !perspective.getId().startsWith("org.specwright.ui.perspectives."))
                    .map(perspective -> item(
                            perspective.getLabel(),
                            perspective.getImageDescriptor(),
                            () -> Stages.goTo(perspective.getId())))
                    .toArray(IContributionItem[]::new);
        }
    }

    /** Show View. */
    public static final class Views extends MenuLists {
        /** That of a view which is a whole perspective. */
        private static final String FIXED = "org.specwright.ui.fixed";

        @Override
        protected IContributionItem[] getContributionItems() {
            return Arrays.stream(PlatformUI.getWorkbench().getViewRegistry().getViews())
                    .filter(view -> !view.getId().startsWith("org.eclipse.")
                            && !Arrays.equals(view.getCategoryPath(), new String[] {FIXED}))
                    .sorted(Comparator.comparing(IViewDescriptor::getLabel))
                    .map(view -> item(view.getLabel(), view.getImageDescriptor(), () -> Editors.showView(view.getId())))
                    .toArray(IContributionItem[]::new);
        }
    }

    /** Every tab, also those that find no room. */
    public static final class OpenEditors extends MenuLists {
        @Override
        protected IContributionItem[] getContributionItems() {
            return Editors.page().stream()
                    .flatMap(page -> Arrays.stream(page.getEditorReferences()))
                    .sorted(Comparator.comparing(IEditorReference::getTitle, String.CASE_INSENSITIVE_ORDER))
                    .map(editor -> item(
                            editor.getTitle(),
                            null,
                            () -> Optional.ofNullable(editor.getEditor(true))
                                    .ifPresent(part -> Editors.open(part.getEditorInput(), editor.getId()))))
                    .toArray(IContributionItem[]::new);
        }
    }
}
