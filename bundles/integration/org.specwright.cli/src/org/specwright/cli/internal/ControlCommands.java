package org.specwright.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.specwright.core.InputException;
import org.specwright.project.Kind;
import org.specwright.project.Project;
import org.specwright.records.Account;
import org.specwright.records.Accounts;
import org.specwright.records.Right;
import org.specwright.records.Safeguards;
import org.specwright.records.Signable;
import org.specwright.records.Signature;
import org.specwright.records.Trail;
import org.specwright.records.UserRole;
import org.specwright.routine.ResultLog;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands of a controlled project. */
final class ControlCommands {
    private ControlCommands() {}

    @Command(
            name = "control",
            description = "Switch accounts, reasons and approvals on or off, and show how they are set.")
    static final class Control extends ProjectCommand.OnFolder {
        @Option(
                names = "--on",
                paramLabel = "FULL_NAME",
                description = "Switch control on. The account of --user becomes its administrator, under this name.")
        private Optional<String> on = Optional.empty();

        @Option(names = "--off", description = "Switch it off. The accounts and the trail stay.")
        private boolean off;

        @Option(
                names = "--idle-minutes",
                paramLabel = "N",
                description = "The window locks after so many; 15 at first.")
        private Optional<Integer> minutes = Optional.empty();

        @Option(
                names = "--password-days",
                paramLabel = "N",
                description = "A password must be changed after so many; 0, for never, at first.")
        private Optional<Integer> days = Optional.empty();

        @Override
        public int run(Terminal terminal) {
            if (on.isPresent() && off) {
                throw new InputException("Give either --on or --off.");
            }
            Trail trail = Trail.of(folder());
            on.ifPresent(name -> new Accounts(trail)
                    .takeControl(
                            signingIn().user(),
                            name,
                            signingIn().newPassword(signingIn().user())));
            Safeguards before = Safeguards.of(trail);
            Safeguards after = before.withLimits(
                            minutes.orElse(before.idleMinutes()), days.orElse(before.passwordDays()))
                    .withControl(before.controlled() && !off);
            after.save(trail);
            after.values().forEach((name, value) -> terminal.print(name + "=" + value));
            return Main.DONE;
        }
    }

    @Command(name = "account", description = "Add or change an account, which also ends a lock-out, and list them all.")
    static final class Edit extends ProjectCommand.OnFolder {
        @Parameters(
                index = "1",
                arity = "0..1",
                paramLabel = "ACCOUNT",
                description = "Its name; without it, the accounts are only listed.")
        private Optional<String> name = Optional.empty();

        @Option(names = "--full-name", paramLabel = "NAME", description = "The person's name, as signatures print it.")
        private Optional<String> fullName = Optional.empty();

        @Option(
                names = "--role",
                paramLabel = "ROLE",
                description = "operator, developer, approver or administrator. May be repeated.")
        private List<String> roles = new ArrayList<>();

        @Option(
                names = "--active",
                paramLabel = "true|false",
                arity = "1",
                description = "Whether it can sign in. An account is never removed.")
        private Optional<Boolean> active = Optional.empty();

        @Option(names = "--reset-password", description = "Give it a new password, which its owner has to replace.")
        private boolean reset;

        @Override
        public int run(Terminal terminal) {
            Trail trail = Trail.of(folder());
            Accounts accounts = new Accounts(trail);
            name.ifPresent(own -> {
                trail.access().require(Right.ADMINISTER);
                Optional<Account> old = accounts.all().stream()
                        .filter(account -> account.name().equalsIgnoreCase(own.strip()))
                        .findFirst();
                Set<UserRole> given = roles.stream()
                        .map(word -> Arguments.choice("--role", word, UserRole.class))
                        .collect(Collectors.toSet());
                accounts.save(
                        new Account(
                                own,
                                fullName.or(() -> old.map(Account::fullName)).orElse(""),
                                given.isEmpty() ? old.map(Account::roles).orElse(given) : given,
                                active.or(() -> old.map(Account::active)).orElse(true)),
                        old.isEmpty() || reset ? Optional.of(signingIn().newPassword(own)) : Optional.empty());
            });
            TextTable table = TextTable.ofText();
            accounts.all()
                    .forEach(account -> table.row(
                            account.name(),
                            account.fullName(),
                            account.rolesText(),
                            trail.access().stateOf(account)));
            terminal.print(table.toString());
            return Main.DONE;
        }
    }

    @Command(name = "password", description = "Change your own password.")
    static final class Password extends ProjectCommand.OnFolder {
        @Override
        public int run(Terminal terminal) {
            SignInOptions own = signingIn();
            Trail.of(folder())
                    .access()
                    .changePassword(own.user(), own.ownPassword(), () -> own.newPassword(own.user()));
            return Main.DONE;
        }
    }

    @Command(name = "sign", description = "Sign a published model or a measurement, and list its signatures.")
    static final class Sign extends ProjectCommand.OnFolder {
        @Parameters(
                index = "1",
                arity = "0..1",
                paramLabel = "MODEL",
                description = "A published model, such as \"Protein v1\".")
        private Optional<String> model = Optional.empty();

        @Option(names = "--measurement", paramLabel = "N", description = "A measurement's number, in place of a model.")
        private Optional<Long> measurement = Optional.empty();

        @Option(
                names = "--meaning",
                paramLabel = "MEANING",
                description = "approval, review or authorship. Without it, nothing is signed.")
        private Optional<String> meaning = Optional.empty();

        @Override
        public int run(Terminal terminal) {
            if (model.isPresent() == measurement.isPresent()) {
                throw new InputException("Name either a published model or --measurement.");
            }
            Signable signable = measurement
                    .map(number -> new ResultLog(folder()).signable(number))
                    .orElseGet(() -> {
                        try (Project project = Project.open(folder())) {
                            return project.named(model.orElseThrow(), Kind.PUBLISHED)
                                    .signable();
                        }
                    });
            meaning.ifPresent(word -> Signable.sign(
                    List.of(signable),
                    Arguments.choice("--meaning", word, Signature.Meaning.class),
                    signingIn().ownPassword()));
            signable.signatures().forEach(signature -> terminal.print(signature.text()));
            return Main.DONE;
        }
    }
}
