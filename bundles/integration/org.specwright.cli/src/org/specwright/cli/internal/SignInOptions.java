package org.specwright.cli.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.specwright.cli.syntax.ShellLine;
import org.specwright.core.InputException;
import org.specwright.core.store.WholeFile;
import org.specwright.records.Access;
import org.specwright.records.Gate;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** Who runs a command in a controlled project, and why. A password is never an argument. */
final class SignInOptions implements Gate.Asker {
    @Option(
            names = "--user",
            paramLabel = "ACCOUNT",
            scope = ScopeType.INHERIT,
            description =
                    "Your account in a controlled project. The password is asked for, or read from standard input.")
    private String user = "";

    @Option(
            names = "--password-file",
            paramLabel = "FILE",
            scope = ScopeType.INHERIT,
            description = "Read the passwords from the lines of this file, in the order in which they are needed.")
    private Optional<Path> passwordFile = Optional.empty();

    @Option(
            names = "--reason",
            paramLabel = "TEXT",
            scope = ScopeType.INHERIT,
            description = "Why you make this change. It goes into the project's trail.")
    private String reason = "";

    private Optional<char[]> own = Optional.empty();
    private int linesTaken;

    /** Those of a command or of the group that it is in. A command without them cannot sign in. */
    static SignInOptions of(CommandSpec command) {
        return Stream.iterate(command, Objects::nonNull, CommandSpec::parent)
                .flatMap(each -> each.mixins().values().stream())
                .map(CommandSpec::userObject)
                .filter(SignInOptions.class::isInstance)
                .map(SignInOptions.class::cast)
                .findFirst()
                .orElseGet(SignInOptions::new);
    }

    @Override
    public void signIn(Access access) {
        access.signIn(user(), ownPassword(), () -> {
            throw new InputException("Your password has to be changed first. Run: "
                    + ShellLine.line(
                            List.of("project", "password", access.folder().toString(), "--user", user)));
        });
    }

    @Override
    public String reason(String change, boolean required) {
        return reason;
    }

    String user() {
        if (user.isBlank()) {
            throw new InputException("In a controlled project you have to sign in. Add --user with your account.");
        }
        return user;
    }

    /** It is asked once for the whole command. */
    char[] ownPassword() {
        char[] password = own.orElseGet(() -> read("Password of " + user()));
        own = Optional.of(password);
        return password;
    }

    char[] newPassword(String whose) {
        char[] password = read("New password of " + whose);
        if (isTyped() && !Arrays.equals(password, read("The same again"))) {
            throw new InputException("The two passwords differ. Nothing was changed.");
        }
        return password;
    }

    private boolean isTyped() {
        return passwordFile.isEmpty() && System.console() != null;
    }

    private char[] read(String prompt) {
        char[] password = isTyped()
                ? Objects.requireNonNullElse(System.console().readPassword("%s: ", prompt), new char[0])
                : nextLine().toCharArray();
        if (password.length == 0) {
            throw new InputException(
                    "The " + prompt.substring(0, 1).toLowerCase(Locale.ROOT) + prompt.substring(1)
                            + " was not given. Type it in a terminal, or give it as a line of standard input or of --password-file.");
        }
        return password;
    }

    private String nextLine() {
        try {
            if (passwordFile.isPresent()) {
                return Files.readString(passwordFile.get())
                        .replaceFirst("^\uFEFF", "")
                        .lines()
                        .skip(linesTaken++)
                        .findFirst()
                        .orElse("");
            }
            // Unbuffered, since later lines answer an instrument's prompts.
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            for (int next = System.in.read(); next >= 0 && next != '\n'; next = System.in.read()) {
                line.write(next);
            }
            return line.toString(StandardCharsets.UTF_8).replaceFirst("\r$", "");
        } catch (IOException e) {
            throw new InputException("Cannot read the password: " + WholeFile.reason(e) + ".", e);
        }
    }
}
