package org.specwright.tests.product;

import java.io.IOException;

/** A virtual screen with a window manager, so that the keys and windows of one test disturb no other. */
record Screen(Process server, Process manager, String name) implements AutoCloseable {
    static Screen start() throws IOException {
        Process server = new ProcessBuilder(
                        "Xvfb", "-displayfd", "1", "-screen", "0", "1440x900x24", "-nolisten", "tcp", "-noreset")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String name = ":" + server.inputReader().readLine();
        ProcessBuilder manager =
                new ProcessBuilder("openbox").redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        manager.environment().put("DISPLAY", name);
        return new Screen(server, manager.start(), name);
    }

    @Override
    public void close() {
        manager.destroy();
        server.destroy();
    }
}
