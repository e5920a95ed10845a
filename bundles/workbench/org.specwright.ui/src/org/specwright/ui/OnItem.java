package org.specwright.ui;

import java.util.Optional;
import org.specwright.project.Item;

/** The input of any editor that works on an item. */
public interface OnItem {
    /** Absent if the item has been deleted, or belongs to a project that is not open. */
    Optional<Item> item();
}
