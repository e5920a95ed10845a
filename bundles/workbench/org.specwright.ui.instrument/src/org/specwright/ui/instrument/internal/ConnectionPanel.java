package org.specwright.ui.instrument.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.Registry;
import org.specwright.instrument.Drivers;
import org.specwright.instrument.Instrument;
import org.specwright.ui.Dialogs;
import org.specwright.ui.OpenProject;
import org.specwright.ui.Projects;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.Chooser;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.instrument.Connected;
import org.specwright.ui.instrument.Controls;
import org.specwright.ui.parts.Background;

/** The choice of a driver while nothing is connected, and else what is. */
final class ConnectionPanel {
    private static final String LAST_DRIVER = "lastDriver";

    private final Composite choosing;
    private final Chooser chooser;
    private final Composite connected;
    private final Remark about;
    private final Remark device;
    private final Remark notes;
    private final ChoiceField<Integer> channel;
    private final Button findPorts;
    private final Background suggestions;
    private Call driver = lastDriver();

    ConnectionPanel(Composite column) {
        Controls.heading(column, "Connection");
        choosing = Forms.column(column);
        Forms.widenLabels(choosing, 18);
        chooser = new Chooser(choosing, "Driver", Drivers.POINT, this::choose);
        Composite buttons = Controls.row(choosing, 2, true);
        Controls.button(buttons, "Connect", "Open the device with these settings", this::connect);
        findPorts = Controls.button(buttons, "Find Ports", "Look again for what is plugged in", this::suggest);
        about = new Remark(choosing, Tone.QUIET);

        connected = Forms.column(column);
        Composite line = Controls.row(connected, 2, false);
        Composite name = Forms.column(line);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(name);
        device = new Remark(name, Tone.PLAIN);
        Controls.button(
                line, "Disconnect", "Release the device, or change the driver's settings", Connected::disconnect);
        notes = new Remark(connected, Tone.WARNING);
        channel = new ChoiceField<>(connected, "Channel", String::valueOf, Connected::setChannel);

        suggestions = new Background(column);
        chooser.set(driver);
        suggest();
        Connected.onChange(column, this::refresh);
        refresh();
    }

    private void choose(Call chosen) {
        boolean other = !chosen.id().equals(driver.id());
        driver = chosen;
        if (other) {
            suggest();
        }
    }

    /** Off the UI thread, since listing ports can be slow. */
    private void suggest() {
        String id = driver.id();
        about.set(Registry.all(Drivers.POINT).stream()
                .filter(each -> each.id().equals(id))
                .map(Extension::description)
                .findFirst()
                .orElse(""));
        suggestions.run(
                progress -> Drivers.suggestions(id),
                found -> {
                    found.forEach((key, values) -> chooser.form().suggest(key, "", values));
                    findPorts.setVisible(found.containsKey("port"));
                },
                failure -> chooser.refuse(Dialogs.message(failure)));
    }

    private void connect() {
        Forms.requireAccepted(choosing);
        List<String> said = new CopyOnWriteArrayList<>();
        if ((OpenProject.find().isPresent() || Projects.openOwn()) && Connected.connect(driver, said::add)) {
            notes.set(String.join("\n", said));
            remember();
        }
    }

    private void remember() {
        try {
            preferences().put(LAST_DRIVER, driver.toString());
            preferences().flush();
        } catch (BackingStoreException e) {
            ILog.get().warn("The driver's settings could not be remembered", e);
        }
    }

    private void refresh() {
        Optional<Instrument> instrument = Connected.current();
        instrument.ifPresent(shown -> {
            device.set(shown.name());
            int channels = shown.capabilities().channels();
            channel.set(IntStream.rangeClosed(1, channels).boxed().toList(), Connected.channel());
            Forms.reveal(channel, channels > 1);
        });
        Forms.reveal(choosing, instrument.isEmpty());
        Forms.reveal(connected, instrument.isPresent());
    }

    private static Call lastDriver() {
        return Call.parse(preferences().get(LAST_DRIVER, "simulator"));
    }

    private static Preferences preferences() {
        return InstanceScope.INSTANCE.getNode("org.specwright.ui.instrument");
    }
}
