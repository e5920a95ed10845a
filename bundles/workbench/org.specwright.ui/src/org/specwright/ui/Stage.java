package org.specwright.ui;

import java.util.Arrays;
import java.util.Optional;
import org.specwright.project.Item;
import org.specwright.project.Kind;

/** A stage of the work: a perspective, and the editor that belongs in it. Other bundles contribute the editors. */
public enum Stage {
    EXPLORE("explore", "dataSet"),
    MODEL("model", "model"),
    /** Its editor takes a model or a published model. */
    VALIDATE("validate", "validation"),
    /** One editor takes a model of any purpose. */
    TRANSFER("transfer", "transfer");

    private final String perspective;
    private final String editor;

    Stage(String perspective, String editor) {
        this.perspective = perspective;
        this.editor = editor;
    }

    public String perspectiveId() {
        return "org.specwright.ui.perspectives." + perspective;
    }

    public String editorId() {
        return "org.specwright.ui.editors." + editor;
    }

    /** Class models, profiles and hierarchies have editors of their own, whose ids go on from that of their stage. */
    public String editorId(Item item) {
        if (item.kind() == Kind.DATA_SET || this == EXPLORE || this == TRANSFER) {
            return editorId();
        }
        return switch (OpenProject.get().purpose(item)) {
            case QUANTIFICATION -> editorId();
            case IDENTIFICATION, QUALIFICATION -> editorId() + ".classes";
            case HIERARCHY -> MODEL.editorId() + ".hierarchy";
            case PROFILE -> editorId() + ".profile";
        };
    }

    /** Where an item opens first. */
    public static Stage of(Item item) {
        return switch (item.kind()) {
            case DATA_SET -> EXPLORE;
            case MODEL, HIERARCHY, PROFILE -> MODEL;
            case PUBLISHED -> VALIDATE;
        };
    }

    public static Optional<Stage> ofEditor(String editorId) {
        return Arrays.stream(values())
                .filter(stage -> (editorId + ".").startsWith(stage.editorId() + "."))
                .findFirst();
    }
}
