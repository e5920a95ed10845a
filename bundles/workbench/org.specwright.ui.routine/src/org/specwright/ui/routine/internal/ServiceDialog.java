package org.specwright.ui.routine.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.specwright.core.InputException;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.Registry;
import org.specwright.service.Binding;
import org.specwright.service.Clients;
import org.specwright.service.Service;
import org.specwright.ui.Dialogs;
import org.specwright.ui.editors.forms.FlagField;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.SettingsForm;
import org.specwright.ui.editors.forms.TextField;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.instrument.Controls;

/** The ports of the service, where it listens, and who may use it. */
final class ServiceDialog extends Dialog {
    static final String TITLE = "Ports and Security";

    private final ServiceChoices choices;
    private final Map<String, String> edits = new HashMap<>();
    private final Clients clients = new Clients(Binding.usualKeys());

    private ServiceDialog(ServiceChoices choices) {
        super(Dialogs.shell());
        this.choices = choices;
    }

    static void ask(ServiceChoices choices) {
        ServiceDialog dialog = new ServiceDialog(choices);
        if (dialog.open() == OK) {
            choices.putAll(dialog.edits);
        }
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText(TITLE);
        Composite area = (Composite) super.createDialogArea(parent);
        Composite halves = Controls.row(area, 2, true);
        ((GridLayout) halves.getLayout()).horizontalSpacing = 24;
        Composite protocols = half(halves);
        Registry.all(Service.PROTOCOLS).forEach(protocol -> addProtocol(protocols, protocol));
        Composite form = half(halves);
        Controls.heading(form, "For all protocols");
        TextField<String> address = TextField.plain(
                form,
                "Listen on",
                typed -> edits.put("address", Binding.addressOf(typed).getHostAddress()));
        address.set(choices.address());
        new FlagField(form, "Secured on 127.0.0.1 too", on -> edits.put("secured", on.toString()))
                .set(choices.isSecured());
        new Remark(form, Tone.QUIET)
                .set(
                        "127.0.0.1 serves this computer alone. On any other address, HTTP and OPC UA need encryption and a client's password, and Modbus needs its allowed addresses.");
        whole(form, "Stale after", "freshness", choices.freshness(), 999_999).setUnit("s");
        addClients(form);
        return area;
    }

    @Override
    protected void okPressed() {
        if (Dialogs.attempt(TITLE, () -> Forms.requireAccepted(getShell()))) {
            super.okPressed();
        }
    }

    private static Composite half(Composite halves) {
        Composite half = Forms.column(halves);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(Forms.widthOf(half, 50), SWT.DEFAULT)
                .applyTo(half);
        return half;
    }

    private void addProtocol(Composite form, Extension<?> protocol) {
        Controls.heading(form, protocol.name());
        FlagField offered =
                new FlagField(form, "Offer " + protocol.name(), on -> edits.put(protocol.id(), on.toString()));
        offered.set(choices.offers(protocol));
        offered.setHelp(protocol.description());
        whole(form, protocol.name() + " port", protocol.id() + ".port", choices.port(protocol), 65_535);
        new SettingsForm(form, call -> edits.put(protocol.id() + ".settings", call.toString()))
                .set(Service.PROTOCOLS, choices.settings(protocol));
    }

    private TextField<String> whole(Composite form, String label, String key, String value, int most) {
        TextField<String> field = TextField.plain(form, label, typed -> {
            if (!typed.strip().matches("[1-9]\\d{0,8}") || Integer.parseInt(typed.strip()) > most) {
                throw new InputException("Type a whole number from 1 to " + most + ".");
            }
            edits.put(key, typed.strip());
        });
        field.set(value);
        return field;
    }

    private void addClients(Composite form) {
        Controls.heading(form, "Clients of this computer");
        org.eclipse.swt.widgets.List list =
                new org.eclipse.swt.widgets.List(form, SWT.BORDER | SWT.SINGLE | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, 70).applyTo(list);
        Runnable show = () -> list.setItems(clients.names().toArray(String[]::new));
        Composite row = Controls.row(form, 2, false);
        Text password = new Text(form, SWT.READ_ONLY | SWT.WRAP);
        password.setBackground(form.getBackground());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, 3 * password.getLineHeight())
                .applyTo(password);
        Controls.button(
                row,
                "Add Client…",
                "Make a password for a program",
                () -> Dialogs.askText("Add Client", "Name of the program:", "", typed -> {})
                        .ifPresent(name -> {
                            password.setText("Copy the password of " + name + " now, since it is not shown again:\n"
                                    + clients.add(name));
                            show.run();
                        }));
        Controls.button(row, "Remove Client", "Admit the selected client no more", () -> {
            Stream.of(list.getSelection()).forEach(clients::remove);
            show.run();
        });
        new Remark(form, Tone.QUIET).set("The certificate is kept in " + clients.keys() + ".");
        Dialogs.attempt(TITLE, show);
    }
}
