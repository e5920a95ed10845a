package org.specwright.ui.routine.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.specwright.core.Notes;
import org.specwright.records.Right;
import org.specwright.routine.ResultLog;
import org.specwright.service.Service;
import org.specwright.service.spi.Protocol;
import org.specwright.ui.Dialogs;
import org.specwright.ui.editors.forms.FlagField;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.LinkField;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.parts.Background;

/** Switches the service for the plant on and off. It stays on when the project is opened again on this computer. */
final class ServiceSwitch {
    private static final String TITLE = "Service for the Plant";

    private final ResultLog log;
    private final ServiceChoices choices;
    private final Composite column;
    private final FlagField flag;
    private final Remark state;
    private final Remark trouble;
    private final LinkField directory;
    private final Background background;

    /** Starting takes seconds, and the switch may be thrown again meanwhile. */
    private final Object turn = new Object();

    private volatile Optional<Service> service = Optional.empty();
    private volatile boolean ended;

    ServiceSwitch(Composite column, ResultLog log, Remembered remembered) {
        this.column = column;
        this.log = log;
        choices = new ServiceChoices(remembered);
        background = new Background(column);
        flag = new FlagField(column, "Serve the plant", on -> change(() -> choices.switchTo(on)));
        flag.setHelp(
                "Offers the published models and the newest results to other programs, while this project is open.");
        state = new Remark(column, Tone.QUIET);
        trouble = new Remark(column, Tone.WARNING);
        new LinkField(column, "", () -> change(() -> ServiceDialog.ask(choices))).set("Ports and security");
        directory = new LinkField(column, "", this::showDirectory);
        directory.set("Where each value is found");
        column.addListener(SWT.Dispose, event -> {
            ended = true;
            stop();
        });
        follow();
    }

    private void change(Runnable edit) {
        List<Object> before = choices.all();
        Dialogs.attempt(TITLE, () -> {
            log.trail().access().require(Right.INSPECT);
            edit.run();
        });
        flag.set(choices.isOn());
        if (!before.equals(choices.all())) {
            follow();
        }
    }

    private void follow() {
        boolean on = choices.isOn();
        Display display = column.getDisplay();
        Notes notes = sentence -> display.asyncExec(() -> {
            if (!column.isDisposed()) {
                trouble.set(sentence);
            }
        });
        flag.set(on);
        trouble.set("");
        state.set(on ? "Starting…" : "", Tone.QUIET);
        Forms.reveal(directory, false);
        background.run(
                progress -> {
                    synchronized (turn) {
                        stop();
                        service = on && !ended
                                ? Optional.of(choices.starter(log, notes).get())
                                : Optional.empty();
                        return lines((name, server) -> name + ": " + server.address());
                    }
                },
                addresses -> {
                    state.set(addresses, Tone.QUIET);
                    Forms.reveal(directory, on);
                },
                failure -> state.set("The service is not running. " + Dialogs.message(failure), Tone.ERROR));
    }

    private void stop() {
        synchronized (turn) {
            service.ifPresent(Service::close);
            service = Optional.empty();
        }
    }

    private void showDirectory() {
        Dialogs.inform(
                TITLE,
                lines((name, server) ->
                        name + " at " + server.address() + "\n" + String.join("\n", server.directory()) + "\n"));
    }

    private String lines(BiFunction<String, Protocol.Server, String> text) {
        return service.stream()
                .flatMap(own -> own.servers().entrySet().stream())
                .map(each -> text.apply(each.getKey(), each.getValue()))
                .collect(Collectors.joining("\n"));
    }
}
