package org.specwright.tests.kit;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.registry.SettingField;
import org.specwright.core.text.Words;
import org.specwright.plugins.Contributions;

/** What is promised, one fact to a line, so that a break is a line that has gone. */
final class Api {
    private static final Pattern EXPORT = Pattern.compile("(org\\.specwright[a-z.]*);version=");
    private static final String ABSTRACT = " must be implemented: ";

    private Api() {}

    /** The source files of the packages that are exported with a version. */
    static List<Path> sources(Path checkout) throws IOException {
        List<Path> sources = new ArrayList<>();
        for (Path bundle : bundlesIn(checkout)) {
            Path manifest = bundle.resolve("META-INF/MANIFEST.MF");
            Matcher export = EXPORT.matcher(Files.exists(manifest) ? Files.readString(manifest) : "");
            while (export.find()) {
                filesIn(bundle.resolve("src").resolve(export.group(1).replace('.', '/'))).stream()
                        .filter(file -> file.toString().endsWith(".java") && !file.endsWith("package-info.java"))
                        .forEach(sources::add);
            }
        }
        return sources;
    }

    static SortedSet<String> of(Path checkout) throws IOException, ClassNotFoundException {
        SortedSet<String> lines = new TreeSet<>();
        for (Path source : sources(checkout)) {
            String name = source.toString()
                    .replace('\\', '/')
                    .replaceAll(".*/src/|\\.java$", "")
                    .replace('/', '.');
            lines.addAll(of(Class.forName(name, false, Api.class.getClassLoader())));
        }
        for (ExtensionPoint<?> point : Contributions.POINTS) {
            for (Extension<?> extension : Registry.all(point)) {
                String id = point.id() + " " + extension.id();
                lines.add(id);
                for (SettingField field : extension.settings()) {
                    lines.add(id + " " + field.key() + " " + Words.of(field.kind()));
                    field.choices().forEach(choice -> lines.add(id + " " + field.key() + "=" + choice));
                }
            }
        }
        return lines;
    }

    static SortedSet<String> of(Class<?> type) {
        SortedSet<String> lines = new TreeSet<>();
        if (!isVisible(type.getModifiers())) {
            return lines;
        }
        String name = type.getName();
        // Only newer Javas print whether a type is sealed.
        String declaration = type.toGenericString().replace(name, "").replaceAll("(non-)?sealed ", "");
        lines.add(name + " is " + declaration.replaceAll(" +", " ").strip());
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .forEach(parent -> lines.add(name + " extends " + brief(parent)));
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field.getModifiers())) {
                lines.add(name + " has " + Modifier.toString(field.getModifiers()) + " " + brief(field.getGenericType())
                        + " " + field.getName());
            }
        }
        Stream.<Executable>concat(Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .forEach(member -> {
                    lines.add(name + " has " + signature(member));
                    if (member instanceof Method method
                            && Modifier.isAbstract(method.getModifiers())
                            && method.getDefaultValue() == null) {
                        lines.add(name + ABSTRACT + signature(member));
                    }
                });
        Stream.of(type.getDeclaredClasses()).forEach(nested -> lines.addAll(of(nested)));
        return lines;
    }

    /** What has gone, and what an existing implementer of an interface would lack. */
    static List<String> breaks(Set<String> baseline, Set<String> now) {
        Set<String> types = baseline.stream().map(line -> line.split(" ")[0]).collect(Collectors.toSet());
        return Stream.concat(
                        baseline.stream()
                                .filter(line -> !now.contains(line) && !line.contains(ABSTRACT))
                                .map(line -> "gone: " + line),
                        now.stream()
                                .filter(line -> !baseline.contains(line)
                                        && line.contains(ABSTRACT)
                                        && types.contains(line.split(" ")[0]))
                                .map(line -> "new: " + line))
                .sorted()
                .toList();
    }

    private static String signature(Executable member) {
        return (Modifier.isStatic(member.getModifiers()) ? "static " : "")
                + (member instanceof Method method
                        ? brief(method.getGenericReturnType()) + " " + method.getName()
                        : "new")
                + "(" + brief(member.getGenericParameterTypes()) + ")"
                + (member.getExceptionTypes().length == 0 ? "" : " throws " + brief(member.getGenericExceptionTypes()));
    }

    private static String brief(Type... types) {
        return Stream.of(types)
                .map(type -> type.getTypeName().replaceAll("\\bjava(\\.[a-z]+)+\\.|org\\.specwright\\.", ""))
                .collect(Collectors.joining(", "));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private static List<Path> bundlesIn(Path checkout) throws IOException {
        List<Path> bundles = new ArrayList<>();
        for (Path area : filesIn(checkout.resolve("bundles"))) {
            if (Files.isDirectory(area)) {
                bundles.addAll(filesIn(area));
            }
        }
        return bundles;
    }
}
