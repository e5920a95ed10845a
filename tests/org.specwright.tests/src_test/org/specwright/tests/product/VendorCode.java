package org.specwright.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** One contribution with its record {@code Settings}, compiled as a vendor would, to be packed into plug-ins. */
record VendorCode(Path folder, String type) {
    static final String API = "Require-Bundle: org.specwright.core\n";

    static VendorCode compile(Path folder, String type, String source) throws IOException {
        Path file = Files.writeString(folder.resolve(type + ".java"), source);
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", file.toString()));
        return new VendorCode(folder, type);
    }

    void pack(Path file, String name, String headers, String declarations) throws IOException {
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(file))) {
            jar.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
            jar.write(
                    ("Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: " + name + "\n" + headers)
                            .getBytes(StandardCharsets.UTF_8));
            jar.putNextEntry(new ZipEntry("plugin.xml"));
            jar.write(declarations.getBytes(StandardCharsets.UTF_8));
            for (String compiled : List.of(type + ".class", type + "$Settings.class")) {
                jar.putNextEntry(new ZipEntry(compiled));
                Files.copy(folder.resolve(compiled), jar);
            }
        }
    }
}
