package org.specwright.ui.records;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.specwright.core.InputException;
import org.specwright.core.text.Words;
import org.specwright.records.Access;
import org.specwright.records.Account;
import org.specwright.records.Accounts;
import org.specwright.records.Right;
import org.specwright.records.Safeguards;
import org.specwright.records.Signable;
import org.specwright.records.Signature;
import org.specwright.records.Trail;
import org.specwright.records.UserRole;
import org.specwright.ui.OpenProject;
import org.specwright.ui.Projects;

/** The entries of File > Accounts. */
public final class AccountActions {
    private static final String NEW = "New account";

    private AccountActions() {}

    public static void control() {
        Trail trail = trail();
        if (trail.access().isControlled()) {
            trail.access().require(Right.ADMINISTER);
            changeControl(trail);
        } else if (Projects.settleUnsaved()) {
            new FormDialog(
                            "Control",
                            "In a controlled project, everybody signs in, every change needs a reason, and a second person approves each model before it is used. You become its administrator. Nobody can recover your password, so add a second administrator.",
                            "Switch On",
                            form -> {
                                Text name = form.text("Account", "");
                                Text fullName = form.text("Full name", "");
                                Supplier<char[]> password = form.newPassword("Password");
                                return () -> new Accounts(trail)
                                        .takeControl(name.getText(), fullName.getText(), password.get());
                            })
                    .ask();
        }
        changed();
    }

    public static void editAccounts() {
        Trail trail = trail();
        trail.access().require(Right.ADMINISTER);
        List<Account> all = new Accounts(trail).all();
        List<String> lines = Stream.concat(
                        Stream.of(NEW),
                        all.stream()
                                .map(each -> each.name() + ": " + each.fullName() + " (" + each.rolesText() + "; "
                                        + trail.access().stateOf(each) + ")"))
                .toList();
        new FormDialog(
                        "Accounts",
                        "An account is never removed, so that its name always means the same person.",
                        "Edit…",
                        form -> {
                            Combo chosen = form.choice("Account", lines);
                            return () -> edit(
                                    trail,
                                    chosen.getSelectionIndex() == 0
                                            ? Optional.empty()
                                            : Optional.of(all.get(chosen.getSelectionIndex() - 1)));
                        })
                .ask();
        changed();
    }

    public static void changePassword() {
        Access access = trail().access();
        String user = access.require(Right.ENTER);
        new FormDialog("Change Password", "A password has at least 8 characters.", "Change", form -> {
                    Supplier<char[]> old = form.password("Present password");
                    Supplier<char[]> next = form.newPassword("New password");
                    return () -> access.changePassword(user, old.get(), next);
                })
                .ask();
    }

    public static void lock() {
        Keeper.lock();
    }

    /** Shows the signatures that some things have, and adds one to each. */
    public static void sign(List<Signable> things) {
        Account account = trail().access()
                .account()
                .orElseThrow(() -> new InputException(
                        "Only a controlled project has accounts that can sign. See File > Accounts > Control."));
        String earlier = things.size() == 1
                ? things.get(0).signatures().stream()
                        .map(each -> "\n" + each.text())
                        .collect(Collectors.joining())
                : "";
        new FormDialog(
                        "Sign",
                        "Sign "
                                + Words.list(
                                        things.stream().map(Signable::subject).toList()) + " as " + account.fullName()
                                + "? A signature cannot be taken back." + earlier,
                        "Sign",
                        form -> {
                            Combo meaning = form.choice(
                                    "Meaning",
                                    Arrays.stream(Signature.Meaning.values())
                                            .map(each -> Words.capitalised(Words.of(each)))
                                            .toList());
                            Supplier<char[]> password = form.password("Password");
                            return () -> Signable.sign(
                                    things, Signature.Meaning.values()[meaning.getSelectionIndex()], password.get());
                        })
                .ask();
        changed();
    }

    private static void changeControl(Trail trail) {
        Safeguards before = Safeguards.of(trail);
        new FormDialog("Control", "Switching control off keeps the accounts and the trail.", "OK", form -> {
                    Text minutes = form.text("Lock after idle minutes", String.valueOf(before.idleMinutes()));
                    Text days =
                            form.text("Passwords last, in days (0 for ever)", String.valueOf(before.passwordDays()));
                    Button on = form.flag("The project is controlled", true);
                    return () -> before.withLimits(whole(minutes), whole(days))
                            .withControl(on.getSelection())
                            .save(trail);
                })
                .ask();
    }

    private static void edit(Trail trail, Optional<Account> old) {
        new FormDialog(
                        old.map(Account::name).orElse(NEW),
                        "Its owner has to replace a password that you set."
                                + (old.isPresent()
                                        ? " Leave it empty to keep the present one. Saving ends a lock-out."
                                        : ""),
                        "Save",
                        form -> {
                            Text name =
                                    form.text("Account", old.map(Account::name).orElse(""));
                            name.setEnabled(old.isEmpty());
                            Text fullName = form.text(
                                    "Full name", old.map(Account::fullName).orElse(""));
                            Map<UserRole, Button> roles = new EnumMap<>(UserRole.class);
                            for (UserRole role : UserRole.values()) {
                                roles.put(
                                        role,
                                        form.flag(
                                                Words.capitalised(Words.of(role)),
                                                old.filter(account ->
                                                                account.roles().contains(role))
                                                        .isPresent()));
                            }
                            Button active = form.flag(
                                    "Can sign in", old.map(Account::active).orElse(true));
                            Supplier<char[]> password = form.newPassword("First password");
                            return () -> {
                                Account account = new Account(
                                        name.getText(),
                                        fullName.getText(),
                                        roles.entrySet().stream()
                                                .filter(role -> role.getValue().getSelection())
                                                .map(Map.Entry::getKey)
                                                .collect(Collectors.toSet()),
                                        active.getSelection());
                                if (old.isEmpty()
                                        && new Accounts(trail)
                                                .all().stream()
                                                        .anyMatch(other ->
                                                                other.name().equals(account.name()))) {
                                    throw new InputException("There is already an account " + account.name() + ".");
                                }
                                new Accounts(trail)
                                        .save(
                                                account,
                                                Optional.of(password.get()).filter(typed -> typed.length > 0));
                            };
                        })
                .ask();
    }

    private static int whole(Text field) {
        if (!field.getText().strip().matches("\\d{1,6}")) {
            throw new InputException("\"" + field.getText() + "\" is not a whole number.");
        }
        return Integer.parseInt(field.getText().strip());
    }

    private static Trail trail() {
        return OpenProject.get().project().trail();
    }

    private static void changed() {
        OpenProject.get().change(project -> {});
    }
}
