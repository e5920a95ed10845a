package org.specwright.ui.transfer.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ListSelectionDialog;
import org.specwright.core.Notes;
import org.specwright.ui.Dialogs;
import org.specwright.ui.parts.Background;

/** Asks which of the second instrument's samples a transfer is to learn from. */
final class SampleTicks {
    static final String TITLE = "Choose Samples";

    private SampleTicks() {}

    /** Absent if the user cancels, or ticks none. */
    static Optional<List<String>> ask(Request request, List<String> ticked) {
        return Background.modal(
                        TITLE, progress -> request.job(Notes.NONE, progress).usable())
                .flatMap(names -> {
                    ListSelectionDialog dialog = ListSelectionDialog.of(names)
                            .title(TITLE)
                            .message("Tick the samples that the transfer is to learn from.")
                            .preselect(ticked.toArray())
                            .create(Dialogs.shell());
                    return dialog.open() == Window.OK
                            ? Optional.of(Stream.of(dialog.getResult())
                                    .map(String::valueOf)
                                    .toList())
                            : Optional.<List<String>>empty();
                })
                .filter(names -> !names.isEmpty());
    }
}
