package org.specwright.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.core.formula.Formula;
import org.specwright.core.store.Archive;
import org.specwright.core.store.Document;
import org.specwright.core.store.Documents;
import org.specwright.core.store.Format;
import org.specwright.core.store.WholeFile;

/** The {@code .swdata} file: the imported values, and apart from them the cells that were edited since. */
public final class DataSetFile {
    public static final Format FORMAT = new Format("specwright-data", 1, "data set");

    private DataSetFile() {}

    public static StoredData read(Path file) {
        return Archive.read(FORMAT, file, DataSetFile::decode);
    }

    public static StoredData read(InputStream in) throws IOException {
        return Archive.read(FORMAT, in, DataSetFile::decode);
    }

    public static void write(StoredData data, Path file) {
        DataSet imported = data.imported();
        List<Document> columns = data.current().columns().stream()
                .map(column -> Documents.headingOf(
                        column, differences(importedCells(imported, column.name()), column.cells())))
                .toList();
        Document samples =
                differences(imported.spectra().names(), data.current().spectra().names());
        Document content = new Document()
                .put("origin", data.origin())
                .put("imported", Documents.of(imported))
                .put("edits", new Document().put("samples", samples).putChildren("columns", columns))
                .put("exploration", data.exploration().toDocument())
                .putChildren(
                        "computed",
                        data.computed().stream().map(Formula::document).toList());
        WholeFile.write(file, out -> Archive.write(FORMAT, content, out));
    }

    private static StoredData decode(Document content) {
        DataSet imported = Documents.dataSet(content.child("imported"));
        Document edits = content.child("edits");
        Spectra spectra = imported.spectra();
        List<String> names = applied(spectra.names(), edits.child("samples"));
        List<Column> columns = edits.children("columns").stream()
                .map(edit -> Documents.column(edit, applied(importedCells(imported, edit.text("name")), edit)))
                .toList();
        DataSet current = new DataSet(new Spectra(spectra.axis(), spectra.signal(), names, spectra.values()), columns);
        return new StoredData(
                imported,
                current,
                ExploreSettings.of(content.child("exploration")),
                content.text("origin"),
                content.has("computed")
                        ? content.children("computed").stream().map(Formula::of).toList()
                        : List.of());
    }

    /** A column that was added later starts from empty cells. */
    private static List<String> importedCells(DataSet imported, String name) {
        return imported.columns().stream()
                .filter(column -> column.name().equals(name))
                .findFirst()
                .map(Column::cells)
                .orElse(Collections.nCopies(imported.count(), ""));
    }

    private static Document differences(List<String> before, List<String> after) {
        int[] rows = IntStream.range(0, before.size())
                .filter(row -> !before.get(row).equals(after.get(row)))
                .toArray();
        return new Document()
                .put("rows", Arrays.stream(rows).asDoubleStream().toArray())
                .putTexts("cells", Arrays.stream(rows).mapToObj(after::get).toList());
    }

    private static List<String> applied(List<String> before, Document edit) {
        double[] rows = edit.numbers("rows");
        List<String> cells = edit.texts("cells");
        if (rows.length != cells.size() || Arrays.stream(rows).anyMatch(row -> !(row >= 0 && row < before.size()))) {
            throw new IllegalArgumentException("an edit names a row that does not exist");
        }
        List<String> after = new ArrayList<>(before);
        for (int i = 0; i < rows.length; i++) {
            after.set((int) rows[i], cells.get(i));
        }
        return after;
    }
}
