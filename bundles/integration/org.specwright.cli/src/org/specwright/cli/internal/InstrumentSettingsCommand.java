package org.specwright.cli.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.specwright.instrument.Instrument;
import org.specwright.instrument.Revision;
import org.specwright.instrument.procedure.Procedure;
import org.specwright.plugins.Contributions;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "settings",
        description =
                "List or change the acquisition, standards, tolerances and requirements of an instrument. With --channel, of that channel alone.")
final class InstrumentSettingsCommand implements Task {
    @Mixin
    private DeviceOptions connecting = new DeviceOptions();

    @Parameters(
            paramLabel = "KEY=VALUE",
            arity = "0..*",
            description = "Changes, such as scans=32. With none, all settings are listed.")
    private Map<String, String> changes = new LinkedHashMap<>();

    @Override
    public int run(Terminal terminal) {
        try (Instrument instrument = connecting.connect(terminal)) {
            Optional<Integer> channel = connecting.namedChannel();
            channel.ifPresentOrElse(number -> instrument.revise(number, changes), () -> instrument.revise(changes));
            Revision settings = instrument.history().settings();
            Map<String, String> values = channel.map(settings::procedure)
                    .orElse(settings.procedure())
                    .values();
            if (channel.isEmpty()) {
                settings.channels()
                        .forEach((number, own) -> own.forEach((key, value) -> {
                            if (changes.isEmpty() || changes.containsKey(key)) {
                                terminal.add("Channel " + number + " keeps its own " + key + "=" + value + ".");
                            }
                        }));
            }
            TextTable table = TextTable.ofText();
            Procedure.SECTIONS.stream()
                    .flatMap(section -> section.fields().stream())
                    .filter(field -> changes.isEmpty() || changes.containsKey(field.key()))
                    .forEach(field ->
                            table.row(field.key() + "=" + values.get(field.key()), Contributions.meaning(field)));
            terminal.print(table.toString());
        }
        return Main.DONE;
    }
}
