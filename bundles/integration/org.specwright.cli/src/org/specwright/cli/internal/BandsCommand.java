package org.specwright.cli.internal;

import org.specwright.core.data.AxisUnit;
import org.specwright.explore.NirBand;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;

@Command(name = "bands", description = "List where bonds usually absorb in the near infrared.")
public final class BandsCommand implements Task {
    @Override
    public int run(Terminal terminal) {
        TextTable table = TextTable.ofText().row("nm", "cm⁻¹", "Vibration", "Found in");
        NirBand.ALL.forEach(band -> table.row(
                band.range(AxisUnit.NANOMETRE), band.range(AxisUnit.WAVENUMBER), band.vibration(), band.foundIn()));
        terminal.print(table.toString());
        return Main.DONE;
    }
}
