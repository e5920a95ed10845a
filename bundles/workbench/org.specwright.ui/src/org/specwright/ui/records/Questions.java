package org.specwright.ui.records;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.specwright.core.InputException;
import org.specwright.project.Project;
import org.specwright.records.Access;
import org.specwright.records.Account;
import org.specwright.records.Gate;

/** The window's answers to the questions of a controlled project. */
public final class Questions implements Gate.Asker {
    private String lastReason = "";

    @Override
    public void signIn(Access access) {
        if (!onScreen(() -> signInDialog(
                        "Sign In",
                        "The project \"" + Project.nameOf(access.folder()) + "\" is controlled.",
                        access,
                        name -> {})
                .ask())) {
            throw new InputException("The project was not opened, since nobody signed in.");
        }
    }

    @Override
    public String reason(String change, boolean required) {
        boolean given = required
                && onScreen(() -> new FormDialog(
                                "Reason",
                                "Why do you make this change? Your answer is kept in the project's trail.",
                                "OK",
                                form -> {
                                    Text reason = form.text("Reason", lastReason);
                                    return () -> {
                                        if (reason.getText().isBlank()) {
                                            throw new InputException("Give a reason.");
                                        }
                                        lastReason = reason.getText();
                                    };
                                })
                        .ask());
        return given ? lastReason : "";
    }

    /** @param check may refuse the name that was typed */
    static FormDialog signInDialog(String title, String text, Access access, Consumer<String> check) {
        return new FormDialog(title, text, "Sign In", form -> {
            Text name = form.text("Account", access.account().map(Account::name).orElse(""));
            Supplier<char[]> password = form.password("Password");
            return () -> {
                check.accept(name.getText().strip());
                access.signIn(name.getText(), password.get(), Questions::newPassword);
            };
        });
    }

    private static char[] newPassword() {
        List<char[]> typed = new ArrayList<>();
        new FormDialog(
                        "New Password",
                        "Your password was set by somebody else, or has expired. Choose a new one.",
                        "OK",
                        form -> {
                            Supplier<char[]> password = form.newPassword("New password");
                            return () -> typed.add(password.get());
                        })
                .ask();
        return typed.stream()
                .findFirst()
                .orElseThrow(() -> new InputException("The password has to be changed first."));
    }

    private static boolean onScreen(BooleanSupplier question) {
        AtomicBoolean answer = new AtomicBoolean();
        Display.getDefault().syncExec(() -> answer.set(question.getAsBoolean()));
        return answer.get();
    }
}
