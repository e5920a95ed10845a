package org.specwright.project;

/** What a project holds. */
public enum Kind {
    DATA_SET("data set", "data", ".swdata"),
    MODEL("model", "models", ".swmodel"),
    /** It holds copies of its models, so it depends on no other item. */
    HIERARCHY("hierarchy", "hierarchies", ".swmodel"),
    /** A frozen, numbered copy of a model. */
    PUBLISHED("published model", "published", ".swmodel");

    private final String noun;
    private final String folder;
    private final String ending;

    Kind(String noun, String folder, String ending) {
        this.noun = noun;
        this.folder = folder;
        this.ending = ending;
    }

    public String noun() {
        return noun;
    }

    String folder() {
        return folder;
    }

    String ending() {
        return ending;
    }
}
