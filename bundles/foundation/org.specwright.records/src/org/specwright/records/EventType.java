package org.specwright.records;

/** The type of an entry of the trail. Its word is stored: never rename one. */
public enum EventType {
    PROJECT_CREATED("Created project", Right.ENTER),
    PROJECT_RENAMED("Renamed project", Right.ADMINISTER),
    LABORATORY_CHANGED("Changed laboratory settings", Right.ADMINISTER),
    ADDED("Added %s", Right.DEVELOP),
    EDITED("Edited %s", Right.DEVELOP),
    APPENDED("Appended to %s", Right.DEVELOP),
    SAVED("Saved %s", Right.DEVELOP),
    SAVED_UNFINISHED("Saved unfinished %s", Right.DEVELOP),
    PUBLISHED("Published model", Right.DEVELOP),
    MODEL_IMPORTED("Imported model", Right.DEVELOP),
    TRANSFER_ADDED("Added transferred model", Right.DEVELOP),
    RENAMED("Renamed %s", Right.DEVELOP),
    DELETED("Deleted %s", Right.DEVELOP),
    RESTORED("Restored %s", Right.DEVELOP),
    ERASED("Erased %s", Right.ERASE),
    /** A line of the history from before there was a trail. Its kind is its action, in words. */
    EARLIER_CHANGE("%s", Right.ENTER),
    INSTRUMENT_CHECKED("Ran %s", Right.MEASURE),
    INSTRUMENT_SETTINGS_CHANGED("Changed instrument settings", Right.DEVELOP),
    MEASURED("Measured", Right.MEASURE),
    FILE_TAKEN("Took a watched file", Right.MEASURE),
    REFERENCE_ENTERED("Entered a reference value", Right.MEASURE),
    REFERENCE_CHANGED("Changed a reference value", Right.MEASURE),
    ACKNOWLEDGED("Acknowledged an alert", Right.MEASURE),
    SIGNED("Signed %s", Right.ENTER),
    SIGNED_IN("Signed in", Right.ENTER),
    PASSWORD_REFUSED("Gave a wrong name or password", Right.ENTER),
    REFUSED("Was refused", Right.ENTER),
    PASSWORD_CHANGED("Changed the password", Right.ENTER),
    ACCOUNT_CHANGED("Changed an account", Right.ADMINISTER),
    SETTINGS_CHANGED("Changed the project's settings", Right.ADMINISTER),
    SEALED("Sealed what was there", Right.ENTER),
    SALVAGED("Salvaged the journal", Right.ADMINISTER),
    BACKUP_RESTORED("Restored a backup", Right.ENTER);

    private final String title;
    private final Right right;

    EventType(String title, Right right) {
        this.title = title;
        this.right = right;
    }

    /** @param kind of the thing that it happened to, such as "data-set" */
    public String title(String kind) {
        return title.replace("%s", this == EARLIER_CHANGE ? kind : kind.replace('-', ' '));
    }

    /** Whether it changes the project's items or its laboratory, which is what the history lists. */
    public boolean isEdit() {
        return compareTo(EARLIER_CHANGE) <= 0;
    }

    Right right() {
        return right;
    }

    /** In a controlled project. */
    boolean needsReason() {
        return this == REFERENCE_CHANGED || right == Right.DEVELOP || right == Right.ADMINISTER;
    }
}
