package org.specwright.ui.transfer.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.model.SampleSource;
import org.specwright.ui.model.SourceField;

/** The form rows for the transfer samples on more instruments than two. */
final class FurtherInstruments {
    private final TransferEditor editor;
    private final SourceField more;
    private final Remark listed;
    private final Button clear;

    FurtherInstruments(Composite body, TransferEditor editor) {
        this.editor = editor;
        more = new SourceField(
                body,
                "Add",
                "The transfer samples on one more instrument. TOP and EPO then remove the differences between all.",
                source -> editor.edit(
                        "Add instrument",
                        choices -> choices.withFurther(Stream.concat(choices.further().stream(), Stream.of(source))
                                .distinct()
                                .toList())));
        listed = new Remark(body, Tone.QUIET);
        clear = Forms.button(
                body,
                "Remove All",
                "remove",
                () -> editor.edit("Remove further instruments", choices -> choices.withFurther(List.of())));
    }

    void show() {
        List<String> names = editor.choices().further().stream()
                .flatMap(source -> SampleSource.named(source).stream())
                .map(SampleSource::name)
                .toList();
        more.set(Optional.empty());
        listed.set(String.join(", ", names));
        Forms.reveal(clear, !editor.choices().further().isEmpty());
    }
}
