package org.specwright.ui.instrument.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.registry.SettingField;
import org.specwright.core.text.Words;
import org.specwright.instrument.Instrument;
import org.specwright.instrument.Revision;
import org.specwright.instrument.procedure.Procedure;
import org.specwright.instrument.spi.LightPath;
import org.specwright.ui.Dialogs;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.SettingsForm;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.instrument.Connected;
import org.specwright.ui.model.Tabs;

/** The instrument's settings, a tab for each section. */
@NonNullByDefault({})
final class ProcedureDialog extends Dialog {
    private static final String TITLE = "Instrument Settings";

    private final Instrument instrument;
    private final OptionalInt channel;
    private final Procedure procedure;
    private final Map<String, String> values;

    /** @param channel absent for all */
    ProcedureDialog(Instrument instrument, OptionalInt channel) {
        super(Dialogs.shell());
        this.instrument = instrument;
        this.channel = channel;
        Revision settings = instrument.history().settings();
        procedure = channel.isPresent() ? settings.procedure(channel.getAsInt()) : settings.procedure();
        values = new LinkedHashMap<>(procedure.values());
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Point getInitialSize() {
        return getShell().computeSize(Forms.widthOf(getShell(), 88), convertHeightInCharsToPixels(33));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(channel.isPresent() ? "Settings of Channel " + channel.getAsInt() : TITLE);
        Composite area = (Composite) super.createDialogArea(parent);
        Composite frame = new Composite(area, SWT.NONE);
        frame.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(frame);

        Tabs tabs = new Tabs(frame);
        for (Procedure.Section section : Procedure.SECTIONS) {
            if (!section.prefix().equals(Procedure.prefix(LightPath.INTERNAL))
                    || channel.isEmpty()
                            && !instrument.capabilities().internalStandards().isEmpty()) {
                tabs.add(section.title(), folder -> page(folder, section));
            }
        }
        new Remark(area, Tone.QUIET)
                .set(
                        scope()
                                + "A change is recorded, and puts the steps that it concerns out of date. The initial values are a starting point, and no claim of conformity with a pharmacopoeia.");
        return area;
    }

    private String scope() {
        if (channel.isPresent()) {
            return "What you change here holds for this channel alone. ";
        }
        return instrument.history().settings().channels().entrySet().stream()
                .map(own -> "Channel " + own.getKey() + " keeps "
                        + Words.count(own.getValue().size(), "setting") + " of its own. ")
                .collect(Collectors.joining());
    }

    private Composite page(Composite folder, Procedure.Section section) {
        Composite column = Forms.scrollingColumn(folder);
        Forms.widenLabels(column, 26);
        SettingsForm form = new SettingsForm(column, call -> values.putAll(typed(section, call.arguments())));
        form.setAxisUnit(AxisUnit.NANOMETRE);
        form.set(section.fields(), values, arguments -> procedure.with(typed(section, arguments)));
        if (!instrument.capabilities().internalBands().isEmpty()) {
            form.suggest(Procedure.prefix(LightPath.INTERNAL) + "bands", "as the device gives them", List.of());
        }
        return column.getParent();
    }

    /** The form leaves out what is empty. */
    private static Map<String, String> typed(Procedure.Section section, Map<String, String> arguments) {
        return section.fields().stream()
                .collect(Collectors.toMap(SettingField::key, field -> arguments.getOrDefault(field.key(), "")));
    }

    @Override
    protected void okPressed() {
        boolean saved = Dialogs.attempt(TITLE, () -> {
            Forms.requireAccepted(getShell());
            // Only the user's own changes, since another program may have made some meanwhile.
            Map<String, String> changes = new LinkedHashMap<>(values);
            changes.entrySet().removeAll(procedure.values().entrySet());
            channel.ifPresentOrElse(number -> instrument.revise(number, changes), () -> instrument.revise(changes));
        });
        if (saved) {
            Connected.changed();
            super.okPressed();
        }
    }
}
