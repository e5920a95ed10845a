package org.specwright.ui;

import org.specwright.core.text.Words;
import org.specwright.project.Item;

/** A stage of the work, which is a perspective. Other bundles {@link EditorBinding bind} editors to it. */
public enum Stage {
    EXPLORE,
    MODEL,
    VALIDATE,
    TRANSFER;

    public String perspectiveId() {
        return "org.specwright.ui.perspectives." + Words.of(this);
    }

    /** Where an item opens first. */
    public static Stage of(Item item) {
        return switch (item.kind()) {
            case DATA_SET -> EXPLORE;
            case MODEL, HIERARCHY, PROFILE -> MODEL;
            case PUBLISHED -> VALIDATE;
        };
    }
}
