package org.specwright.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LicencesTest {
    @Test
    void everyLibraryOfTheUpdateSiteIsInTheListOfLicences() throws IOException {
        String list =
                Files.readString(Tool.CHECKOUT.resolve("features/org.specwright.headless.feature/root/THIRD-PARTY.md"));
        List<String> patterns = Pattern.compile("`([\\w.*-]+)`")
                .matcher(list)
                .results()
                .map(name -> name.group(1).replace(".", "\\.").replace("*", ".*"))
                .toList();
        try (Stream<Path> jars = Files.list(Installation.updateSite().resolve("plugins"))) {
            assertEquals(
                    List.of(),
                    jars.map(jar -> jar.getFileName().toString().replaceFirst("_\\d+\\.\\d+\\..*", ""))
                            .filter(id -> !id.startsWith("org.specwright.")
                                    && patterns.stream().noneMatch(id::matches))
                            .toList(),
                    "add these to THIRD-PARTY.md");
        }
    }
}
