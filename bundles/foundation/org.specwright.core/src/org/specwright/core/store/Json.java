package org.specwright.core.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.core.InputException;
import org.specwright.core.text.Numbers;
import org.specwright.linalg.Matrix;

/** Documents as JSON, through Jackson's streaming API, which starts far sooner than its data binding. */
final class Json {
    /** The only key of an object that stands for a matrix kept elsewhere. */
    private static final String ARRAY = "$array";

    private static final JsonFactory FACTORY = new JsonFactory();

    private Json() {}

    /** {@code arrays} takes each matrix and returns the name that it is kept under. */
    static byte[] write(Document document, Function<Matrix, String> arrays) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator out = FACTORY.createGenerator(bytes)) {
            Separators separators = Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator("");
            out.setPrettyPrinter(
                    new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            write(document, out, arrays);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static Document read(byte[] json, Function<String, Matrix> arrays) {
        try (JsonParser in = FACTORY.createParser(json)) {
            if (in.nextToken() == JsonToken.START_OBJECT
                    && read(in, arrays) instanceof Document document
                    && in.nextToken() == null) {
                return document;
            }
            throw new IOException("not one JSON object");
        } catch (IOException e) {
            throw new InputException("The file is damaged: it does not hold valid JSON. Restore it from a copy.", e);
        }
    }

    private static void write(@Nullable Object value, JsonGenerator out, Function<Matrix, String> arrays)
            throws IOException {
        if (value instanceof Document document) {
            out.writeStartObject();
            for (Map.Entry<String, Object> entry : document.values().entrySet()) {
                out.writeFieldName(entry.getKey());
                write(entry.getValue(), out, arrays);
            }
            out.writeEndObject();
        } else if (value instanceof List<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(item, out, arrays);
            }
            out.writeEndArray();
        } else if (value instanceof Matrix matrix) {
            write(new Document().put(ARRAY, arrays.apply(matrix)), out, arrays);
        } else if (value instanceof Double number) {
            out.writeRawValue(Double.isFinite(number) ? Numbers.exact(number) : "null");
        } else {
            out.writeObject(value);
        }
    }

    private static Object read(JsonParser in, Function<String, Matrix> arrays) throws IOException {
        JsonToken token = in.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Document document = new Document();
            while (in.nextToken() == JsonToken.FIELD_NAME) {
                String key = in.currentName();
                in.nextToken();
                document.values().put(key, read(in, arrays));
            }
            return document.keys().equals(Set.of(ARRAY)) ? arrays.apply(document.text(ARRAY)) : document;
        }
        if (token == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (in.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(in, arrays));
            }
            return items;
        }
        if (token == JsonToken.VALUE_STRING) {
            return in.getText();
        }
        if (token.isBoolean()) {
            return in.getBooleanValue();
        }
        return token == JsonToken.VALUE_NULL ? Double.NaN : Double.parseDouble(in.getText());
    }
}
