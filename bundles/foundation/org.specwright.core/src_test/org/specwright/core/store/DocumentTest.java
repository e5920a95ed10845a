package org.specwright.core.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.specwright.core.fixtures.Refusal.assertRefused;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentTest {
    private static Document parse(String json) {
        return Document.parse(json.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aNumberThatIsNotFiniteIsNullInJson() {
        String json = new Document()
                .put("values", new double[] {1.5, Double.NaN, Double.NEGATIVE_INFINITY})
                .toJson();
        assertEquals("{\n  \"values\": [ 1.5, null, null ]\n}", json);
        assertArrayEquals(
                new double[] {1.5, Double.NaN, Double.NaN}, parse(json).numbers("values"));
    }

    @Test
    void anEntryThatIsAbsentOrOfAnotherTypeIsNamed() {
        Document document = parse("{\"count\": 2.5, \"names\": [\"a\", 1]}");
        assertRefused(() -> document.integer("count"), "\"count\"");
        assertRefused(() -> document.texts("names"), "\"names\"");
        assertRefused(() -> document.text("title"), "\"title\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[]", "{", "{\"a\": [1,", "{\"a\":", "{} {}", "sample,1100"})
    void anythingButOneWholeObjectIsRefused(String json) {
        assertRefused(() -> parse(json), "valid JSON");
    }
}
