package org.specwright.service;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.List;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Remedy;
import org.specwright.core.store.UserData;

/**
 * Where a service listens, and whether clients have to prove themselves.
 *
 * @param secured true on every address but 127.0.0.1 and ::1, whatever is asked for
 * @param keys the folder of its certificate and of its clients. It is no part of a project, so no backup holds a key.
 */
public record Binding(InetAddress address, boolean secured, Path keys) {
    public static final String LOOPBACK = "127.0.0.1";

    public Binding {
        secured |= !List.of(LOOPBACK, "0:0:0:0:0:0:0:1").contains(address.getHostAddress());
    }

    public static Path usualKeys() {
        return UserData.folder().resolve("service");
    }

    /** Only numbers are taken, since a name can come to mean another computer. */
    public static InetAddress addressOf(String typed) {
        String text = typed.strip();
        String refusal = "\"" + typed + "\" is not an IP address. Write it like 192.168.1.20.";
        if (!text.matches("((25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)(\\.(?!$)|$)){4}|\\p{XDigit}*:[\\p{XDigit}:]+")) {
            throw new InputException(refusal);
        }
        try {
            return InetAddress.getByName(text);
        } catch (UnknownHostException e) {
            throw new InputException(refusal, e);
        }
    }

    /** As a URL names it. */
    public String host() throws UnknownHostException {
        return address.isAnyLocalAddress()
                ? InetAddress.getLocalHost().getHostName()
                : address instanceof Inet6Address ? "[" + address.getHostAddress() + "]" : address.getHostAddress();
    }

    /** A secured service that nobody could use is refused. */
    public Clients clients() {
        Clients clients = new Clients(keys);
        if (secured && clients.names().isEmpty()) {
            throw new InputException(Note.warning("A secured service needs a name and a password for each client, and "
                            + keys + " has none. Add a client first.")
                    .settledBy(Remedy.Choice.CLIENT));
        }
        return clients;
    }
}
