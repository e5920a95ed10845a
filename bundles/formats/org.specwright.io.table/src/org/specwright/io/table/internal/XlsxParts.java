package org.specwright.io.table.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.specwright.io.spi.ZipArchive;

/** Rewrites what the standard allows in a workbook but the library does not know: strict names, and dates as text. */
final class XlsxParts {

    private static final String INDEX = "[Content_Types].xml";
    private static final Pattern SHARED_TEXTS = Pattern.compile("PartName=\"/(xl/sharedStrings\\.xml)\"");
    private static final Pattern STRICT = Pattern.compile("http://purl\\.oclc\\.org/ooxml/(\\w+)/");
    private static final Pattern DATE_CELL = Pattern.compile("(<(?:\\w+:)?c\\s(?:[^<>]*\\s)?t=)([\"'])d\\2");
    private static final Pattern MIDNIGHT = Pattern.compile("(t=.d.[^<]*+<v>[-\\d]{10})T00:00:00(?:\\.0+)?Z?(?=<)");
    private static final int PIECE = 1 << 18;

    private final ZipArchive archive;

    XlsxParts(ZipArchive archive) throws IOException {
        this.archive = archive;
        // Without the part that holds them, the library would read every text as empty.
        Matcher part = SHARED_TEXTS.matcher(
                archive.has(INDEX) ? new String(archive.bytes(INDEX), StandardCharsets.UTF_8) : "");
        if (part.find()) {
            archive.size(part.group(1));
        }
    }

    boolean hasStyles() {
        return archive.names().stream().anyMatch(name -> name.matches("(?i)(.*/)?styles\\d*\\.xml"));
    }

    boolean needMending() throws IOException {
        for (String name : archive.names()) {
            if (isXml(name) && copy(name, OutputStream.nullOutputStream())) {
                return true;
            }
        }
        return false;
    }

    /** The workbook, less its pictures and other parts that hold no cells. */
    byte[] mended() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (String name : archive.names()) {
                if (isXml(name)) {
                    zip.putNextEntry(new ZipEntry(name));
                    copy(name, zip);
                }
            }
        }
        return bytes.toByteArray();
    }

    private static boolean isXml(String name) {
        return name.endsWith(".xml") || name.endsWith(".rels");
    }

    /** Whether anything was changed on the way. Pieces end in front of a tag. */
    private boolean copy(String name, OutputStream out) throws IOException {
        boolean changed = false;
        try (InputStream in = archive.open(name)) {
            String rest = "";
            for (boolean more = true; more; ) {
                byte[] read = in.readNBytes(PIECE);
                more = read.length == PIECE;
                String text = rest + new String(read, StandardCharsets.ISO_8859_1);
                int end = more && text.lastIndexOf('<') > 0 ? text.lastIndexOf('<') : text.length();
                String piece = text.substring(0, end);
                String mended = mend(piece);
                changed |= !mended.equals(piece);
                out.write(mended.getBytes(StandardCharsets.ISO_8859_1));
                rest = text.substring(end);
            }
        }
        return changed;
    }

    private static String mend(String xml) {
        String dated = xml.contains("t=\"d\"") || xml.contains("t='d'")
                ? DATE_CELL.matcher(MIDNIGHT.matcher(xml).replaceAll("$1")).replaceAll("$1$2str$2")
                : xml;
        return dated.contains("purl.oclc.org")
                ? STRICT.matcher(dated).replaceAll("http://schemas.openxmlformats.org/$1/2006/")
                : dated;
    }
}
