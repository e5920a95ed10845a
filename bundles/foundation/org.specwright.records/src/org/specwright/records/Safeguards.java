package org.specwright.records;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.specwright.core.InputException;
import org.specwright.core.text.Numbers;

/**
 * How a project is looked after.
 *
 * @param idleMinutes after which the window locks
 * @param passwordDays after which a password must be changed; 0 for never
 * @param backupFolder of the daily backups; empty for none
 */
public record Safeguards(boolean controlled, int idleMinutes, int passwordDays, String backupFolder) {
    private static final int LONGEST_IDLE = 1440;
    private static final Safeguards INITIAL = new Safeguards(false, 15, 0, "");

    public Safeguards {
        if (idleMinutes < 1 || idleMinutes > LONGEST_IDLE || passwordDays < 0) {
            throw new InputException("The window locks after 1 to " + LONGEST_IDLE
                    + " minutes, and a password lasts 0 days (for ever) or more.");
        }
    }

    public static Safeguards of(Trail trail) {
        return trail.journal().read(Safeguards::of);
    }

    static Safeguards of(Connection connection) throws SQLException {
        Map<String, String> values = INITIAL.values();
        Sql.rows(
                        connection,
                        "SELECT name, value FROM settings ORDER BY id",
                        row -> Map.entry(row.getString(1), row.getString(2)))
                .forEach(row -> values.put(row.getKey(), row.getValue()));
        Function<String, Integer> number = name -> (int) Numbers.parse(values.getOrDefault(name, ""));
        return new Safeguards(
                !"false".equals(values.get("controlled")),
                number.apply("idle-minutes"),
                number.apply("password-days"),
                values.getOrDefault("backup-folder", ""));
    }

    public Safeguards withControl(boolean on) {
        return new Safeguards(on, idleMinutes, passwordDays, backupFolder);
    }

    public Safeguards withLimits(int minutes, int days) {
        return new Safeguards(controlled, minutes, days, backupFolder);
    }

    public Safeguards withBackupFolder(String folder) {
        return new Safeguards(controlled, idleMinutes, passwordDays, folder);
    }

    /** Control itself is switched on by {@link Accounts#takeControl}. */
    public void save(Trail trail) {
        Safeguards before = of(trail);
        if (controlled && !before.controlled) {
            throw new IllegalStateException("A controlled project needs an administrator");
        }
        if (!backupFolder.isEmpty() && !backupFolder.equals(before.backupFolder)) {
            requireBackupFolder(trail.folder());
        }
        if (!equals(before)) {
            Permit permit = trail.permit(EventType.SETTINGS_CHANGED);
            trail.write((connection, sealer) -> store(connection, sealer, permit));
        }
    }

    public Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        values.put("controlled", String.valueOf(controlled));
        values.put("idle-minutes", String.valueOf(idleMinutes));
        values.put("password-days", String.valueOf(passwordDays));
        values.put("backup-folder", backupFolder);
        return values;
    }

    boolean store(Connection connection, Trail.Sealer sealer, Permit permit) throws SQLException {
        List<Amendment> changes = Amendment.between(of(connection).values(), values());
        for (Amendment change : changes) {
            Sql.insert(connection, "settings", "name, value", change.what(), change.after());
        }
        sealer.record(permit.on("", "", "", changes));
        return true;
    }

    private void requireBackupFolder(Path project) {
        Path folder = Path.of(backupFolder);
        if (!folder.isAbsolute()
                || !Files.isDirectory(folder)
                || folder.normalize().startsWith(project)) {
            throw new InputException(backupFolder
                    + " is no folder outside the project. Choose one for the daily backups, best on another disk.");
        }
    }
}
