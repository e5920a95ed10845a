package org.specwright.project;

/** What a project holds. */
public enum Kind {
    DATA_SET("data set", "data", ".swdata"),
    MODEL("model", "models", ".swmodel"),
    /** It holds copies of its models, so it depends on no other item. */
    HIERARCHY("hierarchy", "hierarchies", ".swmodel"),
    /** It holds copies of its models too. */
    PROFILE("profile", "profiles", ".swmodel"),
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

    /** Whether it is edited as a whole model, and not as a plan. */
    public boolean holdsCopies() {
        return this == HIERARCHY || this == PROFILE;
    }

    String folder() {
        return folder;
    }

    String ending() {
        return ending;
    }
}
