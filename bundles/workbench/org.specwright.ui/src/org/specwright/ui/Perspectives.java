package org.specwright.ui;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.PlatformUI;

/** The perspectives in the order of the work: those of the {@link Stage}s, then those that other bundles declare. */
public final class Perspectives {
    private static final String PREFIX = "org.specwright.ui.perspectives.";

    public static final String INSTRUMENT = PREFIX + "instrument";

    public static final String ROUTINE = PREFIX + "routine";

    private Perspectives() {}

    /** Whether whoever is signed in may see it. */
    public static boolean isAllowed(String id) {
        return OpenProject.showsItems() || id.equals(INSTRUMENT) || id.equals(ROUTINE);
    }

    /** It is shared: do not dispose it. */
    public static Image icon(IPerspectiveDescriptor perspective) {
        return JFaceResources.getResources()
                .get(Objects.requireNonNullElseGet(perspective.getImageDescriptor(), () -> Icons.descriptor("folder")));
    }

    public static List<IPerspectiveDescriptor> installed() {
        List<String> own = Stream.concat(
                        Arrays.stream(Stage.values()).map(Stage::perspectiveId), Stream.of(INSTRUMENT, ROUTINE))
                .toList();
        return Arrays.stream(PlatformUI.getWorkbench().getPerspectiveRegistry().getPerspectives())
                .filter(perspective -> !perspective.getId().startsWith("org.eclipse."))
                .filter(Perspectives::isDeclared)
                .sorted(Comparator.comparingInt((IPerspectiveDescriptor perspective) ->
                                own.contains(perspective.getId()) ? own.indexOf(perspective.getId()) : own.size())
                        .thenComparing(IPerspectiveDescriptor::getLabel))
                .toList();
    }

    /** The stored layout also names those of plug-ins that have since been removed. */
    private static boolean isDeclared(IPerspectiveDescriptor perspective) {
        return Arrays.stream(Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.perspectives"))
                .anyMatch(entry -> perspective.getId().equals(entry.getAttribute("id")));
    }
}
