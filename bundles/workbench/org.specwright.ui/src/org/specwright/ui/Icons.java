package org.specwright.ui;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** SVG icons from a bundle's {@code icons} folder, by their names without the ending. */
public final class Icons {
    private Icons() {}

    /** One of this bundle's icons. It is shared: do not dispose it. */
    public static Image image(String name) {
        return image(Icons.class, name);
    }

    /** An icon of the bundle that holds {@code owner}. */
    public static Image image(Class<?> owner, String name) {
        return JFaceResources.getResources().get(descriptor(owner, name));
    }

    public static ImageDescriptor descriptor(String name) {
        return descriptor(Icons.class, name);
    }

    public static ImageDescriptor descriptor(Class<?> owner, String name) {
        return ResourceLocator.imageDescriptorFromBundle(owner, "icons/" + name + ".svg")
                .orElseThrow(() -> new IllegalArgumentException("There is no icon " + name));
    }
}
