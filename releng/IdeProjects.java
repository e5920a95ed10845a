import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Makes each bundle a project of the Eclipse IDE, after the template's pattern. Run it in the checkout: java releng/IdeProjects.java */
public final class IdeProjects {
    private static final Path PATTERN = Path.of("releng/template/plugin");
    private static final String MANUAL = """
              <linkedResources>
                <link><name>src/manual</name><type>2</type><locationURI>PARENT-3-PROJECT_LOC/docs</locationURI></link>
              </linkedResources>
            </projectDescription>""";

    private IdeProjects() {}

    public static void main(String[] arguments) throws IOException {
        List<Path> bundles;
        try (Stream<Path> found = Files.walk(Path.of("bundles"), 2)) {
            bundles = found.filter(folder -> Files.exists(folder.resolve("META-INF/MANIFEST.MF"))).toList();
        }
        StringBuilder builtByMaven = new StringBuilder();
        for (Path bundle : bundles) {
            if (bundle.getFileName().toString().startsWith("org.specwright.")) {
                writeProject(bundle);
            } else {
                String jars = bundle.resolve("target").toAbsolutePath().toString();
                builtByMaven.append("  <location type=\"Directory\" path=\"" + escaped(jars) + "\"/>\n  ");
            }
        }
        Path window = Path.of("bundles/workbench/org.specwright.ui");
        String target = Files.readString(Path.of("target-platform/org.specwright.target.target"));
        Files.writeString(window.resolve("ide.target"), target.replace("</locations>", builtByMaven + "</locations>"));
        Files.writeString(window.resolve("ide.launch"), Files.readString(PATTERN.resolve("Specwright.launch")));
        System.out.println("Import the projects under bundles, and then open " + window.resolve("ide.target") + ".");
    }

    private static void writeProject(Path bundle) throws IOException {
        String name = bundle.getFileName().toString();
        String project = Files.readString(PATTERN.resolve(".project")).replace("com.example.lab", name);
        // Maven copies the manual into this bundle, and the IDE has to be told to.
        Files.writeString(
                bundle.resolve(".project"),
                name.endsWith(".help") ? project.replace("</projectDescription>", MANUAL) : project);
        Files.writeString(bundle.resolve(".classpath"), Files.readString(PATTERN.resolve(".classpath")));
        Path settings = Files.createDirectories(bundle.resolve(".settings"));
        Files.writeString(settings.resolve("org.eclipse.jdt.core.prefs"), Files.readString(Path.of("releng/ecj.prefs")));
        Files.writeString(settings.resolve("org.eclipse.core.resources.prefs"), "encoding/<project>=UTF-8\n");
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    }
}
