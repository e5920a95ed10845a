package org.specwright.routine;

/**
 * Which published model gave a result.
 *
 * @param file its path inside the project
 * @param number among the published copies of its model, from 1; 0 for the first that was imported under its name
 * @param sha256 of that file
 */
public record ModelVersion(String file, String name, int number, String sha256) {
    /** The name that all versions of its model share: "Protein" for "Protein v2". */
    public String family() {
        return familyOf(name, number);
    }

    public static String familyOf(String name, int number) {
        return number == 0 ? name : name.replaceFirst(" v?" + number + "$", "");
    }
}
