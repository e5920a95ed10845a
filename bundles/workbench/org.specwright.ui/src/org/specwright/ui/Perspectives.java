package org.specwright.ui;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.PlatformUI;

/** The perspectives in the order of the work: those of the {@link Stage}s, then those that other bundles declare. */
public final class Perspectives {
    private static final String PREFIX = "org.specwright.ui.perspectives.";

    public static final String INSTRUMENT = PREFIX + "instrument";

    private Perspectives() {}

    /** It is shared: do not dispose it. */
    public static Image icon(IPerspectiveDescriptor perspective) {
        return JFaceResources.getResources().get(perspective.getImageDescriptor());
    }

    public static List<IPerspectiveDescriptor> installed() {
        return Stream.concat(
                        Arrays.stream(Stage.values()).map(Stage::perspectiveId),
                        Stream.of(INSTRUMENT, PREFIX + "routine"))
                .map(PlatformUI.getWorkbench().getPerspectiveRegistry()::findPerspectiveWithId)
                .filter(Objects::nonNull)
                .toList();
    }
}
