package org.specwright.tests.records;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.specwright.core.InputException;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Project;
import org.specwright.records.Access;
import org.specwright.records.Account;
import org.specwright.records.Gate;
import org.specwright.records.Trail;
import org.specwright.records.UserRole;
import org.specwright.routine.ResultLog;
import org.specwright.tests.Cli;

/** Each account is named after its role, and its password after itself. */
class ControlTest extends InUse {
    @Test
    void eachRoleIsRefusedWhatItMayNotDo() throws IOException {
        control("operator", "developer", "approver");
        assertEquals(
                0,
                as("approver", "project", "sign", folder, "Assay v1", "--meaning", "approval")
                        .code());
        Map<List<Object>, String> allowed = new LinkedHashMap<>();
        allowed.put(List.of("routine", "analyse", folder, samples, "--model", "Assay v1"), "operator developer");
        allowed.put(
                List.of("instrument", "run", "wavelength-calibration", "--device", "simulator", "--project", folder),
                "operator developer");
        allowed.put(
                List.of("instrument", "settings", "--device", "simulator", "--project", folder, "scans=8"),
                "developer");
        allowed.put(List.of("project", "publish", folder, "Assay"), "developer");
        allowed.put(List.of("project", "sign", folder, "--measurement", 1, "--meaning", "approval"), "approver");
        allowed.put(List.of("project", "laboratory", folder, "--name", "Mill"), "administrator");
        allowed.put(List.of("project", "account", folder, "operator", "--full-name", "Night shift"), "administrator");
        allowed.put(
                List.of("project", "backup", folder, "-o", home.resolve("b.zip")), "developer approver administrator");
        allowed.forEach((command, roles) -> {
            Cli.run(command.toArray()).assertRefused("--user");
            // Those who may go last, so that there is still something to change for the others.
            Stream.of("operator", "approver", "administrator", "developer")
                    .sorted(Comparator.comparing(roles::contains))
                    .forEach(role -> {
                        Cli run = as(role, command.toArray());
                        assertEquals(roles.contains(role), run.code() != 2, role + command + run.err());
                        assertEquals(roles.contains(role), !run.err().contains("may not"), role + command + run.err());
                    });
        });
        Cli.done("project", "verify", folder);
        assertFalse(new String(Files.readAllBytes(journal()), StandardCharsets.ISO_8859_1).contains("secret"));
    }

    @Test
    void aModelIsUsedOnlyOnceASecondPersonHasSignedIt() throws IOException {
        control("developer", "approver");
        as("administrator", "project", "account", folder, "developer", "--role", "developer", "--role", "approver");
        Cli.run(
                        "project",
                        "publish",
                        folder,
                        "Assay",
                        "--user",
                        "developer",
                        "--password-file",
                        passwords(own("developer")))
                .assertRefused("needs a reason", "--reason");
        as("developer", "project", "publish", folder, "Assay");
        Object[] analyse = {"routine", "analyse", folder, samples, "--model", "Assay v2"};
        as("developer", analyse).assertRefused("not approved");
        as("developer", "project", "sign", folder, "Assay v2", "--meaning", "approval")
                .assertRefused("second person");
        as("approver", "project", "sign", folder, "Assay v2", "--meaning", "review");
        as("developer", analyse).assertRefused("not approved");
        as("approver", "project", "sign", folder, "Assay v2", "--meaning", "approval");
        as("developer", analyse);
        assertEquals(
                "developer",
                Trail.of(folder)
                        .about("measurement 4")
                        .findFirst()
                        .orElseThrow()
                        .act()
                        .user());
        as("approver", "project", "sign", folder, "--measurement", 4, "--meaning", "review");

        Path report = home.resolve("report.html");
        Cli.done(
                "validate",
                folder.resolve("published/assay-v2.swmodel"),
                folder.resolve("data/mixtures.swdata"),
                "--report",
                report);
        assertSays(Files.readString(report), "Approval of", "signed by The approver (approver) on 20");
        as("approver", "routine", "certificate", folder, 4, "-o", report);
        assertEquals(3, Files.readString(report).split("signed by").length - 1);
        sql("UPDATE results SET predicted = 0 WHERE measurement = 4");
        assertEquals(
                "",
                as("approver", "project", "sign", folder, "--measurement", 4).out());
    }

    @Test
    void wrongPasswordsLockAnAccountAndAreRecordedWithoutWhatWasTyped() throws IOException {
        control("operator");
        Cli.run("routine", "results", folder, "--user", "typed.secret", "--password-file", passwords("x"))
                .assertRefused("name or the password is wrong");
        for (int i = 0; i < 5; i++) {
            Cli.run("routine", "results", folder, "--user", "operator", "--password-file", passwords("wrong secret"))
                    .assertRefused("name or the password is wrong");
        }
        as("operator", "routine", "results", folder).assertRefused("locked for 15 minutes");
        later(
                Duration.ofMinutes(16),
                () -> assertEquals(
                        "active",
                        Trail.of(folder)
                                .access()
                                .stateOf(new Account("operator", "x", Set.of(UserRole.OPERATOR), true))));
        as("administrator", "project", "account", folder, "operator");
        assertEquals(0, as("operator", "routine", "results", folder).code());
        String trail = as("administrator", "project", "trail", folder, "--event", "password-refused")
                .out();
        assertEquals(6, trail.split("wrong name or password").length - 1);
        assertFalse(trail.contains("secret"));

        as("administrator", "project", "account", folder, "operator", "--active", false);
        as("operator", "routine", "results", folder).assertRefused("disabled");
        as("administrator", "project", "account", folder, "administrator", "--role", "operator")
                .assertRefused("needs an administrator");
    }

    @Test
    void theRulesHoldBelowTheCommandLine() {
        control("developer");
        assertSays(
                assertThrows(InputException.class, () -> Project.open(folder)).getMessage(), "Sign in");
        assertThrows(InputException.class, () -> new ResultLog(folder));
        as("administrator", "project", "control", folder, "--password-days", 30);
        later(Duration.ofDays(31), () -> {
            Access access = Trail.of(folder).access();
            char[] old = own("developer").toCharArray();
            assertSays(
                    assertThrows(InputException.class, () -> access.signIn("developer", old, () -> old))
                            .getMessage(),
                    "must differ");
            assertSays(
                    assertThrows(InputException.class, () -> access.signIn("developer", old, "short"::toCharArray))
                            .getMessage(),
                    "at least 8");
            access.signIn("Developer", old, "a newer secret"::toCharArray);
            try (Project project = Project.open(folder)) {
                Item more = project.named("More", Kind.DATA_SET);
                project.catalogue().delete(more);
                assertEquals("Tidying", project.history().get(0).act().reason());
                assertSays(
                        assertThrows(
                                        InputException.class,
                                        () -> project.catalogue().erase(more))
                                .getMessage(),
                        "may not erase");
                access.lock();
                assertSays(
                        assertThrows(
                                        InputException.class,
                                        () -> project.catalogue().restore(more))
                                .getMessage(),
                        "locked");
            }
        });
        as("administrator", "project", "control", folder, "--off");
        Cli.done("project", "list", folder);
    }

    private void control(String... roles) {
        Cli.done(
                "project",
                "control",
                folder,
                "--on",
                "The administrator",
                "--user",
                "administrator",
                "--password-file",
                passwords(own("administrator")));
        for (String role : roles) {
            Cli.done(
                    "project",
                    "account",
                    folder,
                    role,
                    "--full-name",
                    "The " + role,
                    "--role",
                    role,
                    "--user",
                    "administrator",
                    "--reason",
                    "New",
                    "--password-file",
                    passwords(own("administrator"), "first secret"));
            Cli.run("routine", "results", folder, "--user", role, "--password-file", passwords("first secret"))
                    .assertRefused("project password");
            Cli.done(
                    "project",
                    "password",
                    folder,
                    "--user",
                    role,
                    "--password-file",
                    passwords("first secret", own(role)));
        }
    }

    private static void later(Duration time, Runnable work) {
        Gate outer = new Gate(
                        new Gate.Asker() {
                            @Override
                            public String reason(String change, boolean required) {
                                return "Tidying";
                            }
                        },
                        Clock.offset(Clock.systemUTC(), time))
                .install();
        try {
            work.run();
        } finally {
            outer.install();
        }
    }

    private Cli as(String account, Object... command) {
        return Cli.run(Stream.concat(
                        Stream.of(command),
                        Stream.of("--user", account, "--reason", "Test", "--password-file", passwords(own(account))))
                .toArray());
    }

    private static String own(String account) {
        return "secret of " + account;
    }

    private Path passwords(String... lines) {
        try {
            return Files.write(home.resolve("passwords"), List.of(lines));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
