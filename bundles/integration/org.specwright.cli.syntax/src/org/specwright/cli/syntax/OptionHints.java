package org.specwright.cli.syntax;

import java.util.List;
import org.specwright.core.Note;
import org.specwright.core.Remedy;

/** Words a note for the terminal, with the option or the command that settles it. */
public final class OptionHints {
    private OptionHints() {}

    /** Such as "If it is not, give the unit (--unit)." */
    public static String worded(Note note) {
        String text = note.text();
        return note.remedy()
                .map(remedy -> (text.endsWith(".") ? text.substring(0, text.length() - 1) : text) + " (" + spelt(remedy)
                        + ").")
                .orElse(text);
    }

    private static String spelt(Remedy remedy) {
        String option = switch (remedy.choice()) {
            case UNIT -> "--unit";
            case RESAMPLING -> "--resample";
            case READER_SETTING -> "--read";
            case PROPERTY -> "--property";
            case METHOD -> "--method";
            case REPLICATES -> "--group";
            case CALIBRATION_DATA -> "--calibration";
            case PLUGINS -> "specwright plugins";
            case PUBLISHING -> "specwright project publish";
            case CROSS_VALIDATION -> "--cv";
            case SPLIT -> "--split";
            case EXCLUDE_SUSPECTS -> "--exclude-suspects";
            case NAME_MATCHES -> "--accept-matches";
            case REASON -> "--reason";
            case RECOVERY -> "specwright project restore, or specwright project salvage";
            case CLIENT -> "specwright clients --add NAME";
            case ALLOWED_ADDRESSES -> "--allow";
            case ONE_EQUATION -> "--no-consensus";
            case NO_EXPECTED_ERROR -> "--no-expected-error";
        };
        List<String> values = remedy.choice() == Remedy.Choice.CROSS_VALIDATION
                ? remedy.values().stream().map(ShellLine::quoted).toList()
                : remedy.values();
        return (option + " " + String.join(" or ", values)).strip();
    }
}
