package org.specwright.records;

/** What a role may do in a controlled project. */
public enum Right {
    ENTER("open the project"),
    MEASURE("measure, test instruments or enter reference values"),
    INSPECT("look at data sets, models and the trail, or make backups"),
    DEVELOP("change data sets, models or the settings of instruments"),
    APPROVE("approve"),
    ADMINISTER("change accounts or the project's settings"),
    /** No role has it. */
    ERASE("erase anything from a controlled project");

    private final String phrase;

    Right(String phrase) {
        this.phrase = phrase;
    }

    /** It completes "may not". */
    String phrase() {
        return phrase;
    }
}
