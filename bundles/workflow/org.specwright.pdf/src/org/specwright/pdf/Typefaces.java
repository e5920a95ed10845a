package org.specwright.pdf;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.fontbox.util.autodetect.FontFileFinder;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The fonts of one document: DejaVu, and for letters that it lacks, such as Chinese ones, fonts of this computer. */
final class Typefaces {
    static final String TEXT = "text";
    static final String FIXED = "fixed";

    private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";
    private static final int NORMAL = 400;
    private static final int BOLD = 700;

    private record Face(String family, int weight, PDType0Font font, CmapLookup letters) {
        boolean has(int letter) {
            return letters.getGlyphId(letter) > 0;
        }
    }

    private final PDDocument document;
    private final List<Face> faces = new ArrayList<>();

    /** @param text all that the document will say */
    Typefaces(PDDocument document, String text) throws IOException {
        this.document = document;
        keepFromSearching();
        add(TEXT, NORMAL, shipped("DejaVuSansCondensed"));
        add(TEXT, BOLD, shipped("DejaVuSansCondensed-Bold"));
        add(FIXED, NORMAL, shipped("DejaVuSansMono"));
        int[] letters = text.codePoints().distinct().filter(this::lacks).toArray();
        for (URI file : letters.length == 0 ? List.<URI>of() : new TreeSet<>(new FontFileFinder().find())) {
            int[] lacking = Arrays.stream(letters).filter(this::lacks).toArray();
            if (lacking.length > 0) {
                borrow(Path.of(file), lacking);
            }
        }
    }

    /** PDFBox would read every font of the computer for the standard ones, which are never used, and write a cache. */
    static void keepFromSearching() throws IOException {
        FontMappers.set(new OneFont(shipped("DejaVuSansCondensed")));
    }

    /** For a style sheet. */
    String families(String first) {
        return Stream.concat(Stream.of(first), faces.stream().map(Face::family))
                .distinct()
                .map(family -> "'" + family + "'")
                .collect(Collectors.joining(", "));
    }

    void offerTo(PdfRendererBuilder builder) {
        faces.forEach(face -> builder.useFont(
                new PDFontSupplier(face.font()),
                face.family(),
                face.weight(),
                BaseRendererBuilder.FontStyle.NORMAL,
                true));
    }

    /** A letter that no font has becomes its number, so that two names never come to look alike. */
    String printable(String text) {
        return text.codePoints()
                .mapToObj(letter -> lacks(letter) ? "[U+%04X]".formatted(letter) : Character.toString(letter))
                .collect(Collectors.joining());
    }

    /** For a letter of {@link #printable} text. */
    PDType0Font fontOf(int letter, boolean bold) {
        return Stream.concat(faces.stream().filter(face -> bold && face.weight() == BOLD), faces.stream())
                .filter(face -> face.has(letter))
                .findFirst()
                .orElse(faces.get(0))
                .font();
    }

    /** A document embeds only the fonts that its pages have used themselves, and not those of its plots alone. */
    void embedAll() throws IOException {
        try (PDPageContentStream unused = new PDPageContentStream(document, new PDPage())) {
            for (Face face : faces) {
                face.font().addToSubset(' ');
                unused.setFont(face.font(), 1);
            }
        }
    }

    private boolean lacks(int letter) {
        return letter > ' ' && faces.stream().noneMatch(face -> face.has(letter));
    }

    private void add(String family, int weight, TrueTypeFont font) throws IOException {
        // Ligatures would keep "fi" from being found in the text.
        font.setEnableGsub(false);
        PDType0Font embedded = PDType0Font.load(document, font, true);
        faces.add(new Face(family, weight, embedded, font.getUnicodeCmapLookup()));
    }

    private void borrow(Path file, int[] lacking) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        try {
            List<TrueTypeFont> fonts = new ArrayList<>();
            if (name.endsWith(".ttc")) {
                @SuppressWarnings("resource") // It lies in memory, and its fonts are read until the document is saved.
                TrueTypeCollection collection =
                        new TrueTypeCollection(new ByteArrayInputStream(Files.readAllBytes(file)));
                collection.processAllFonts(fonts::add);
            } else if (name.endsWith(".ttf")) {
                fonts.add(new TTFParser().parse(new RandomAccessReadBuffer(Files.readAllBytes(file))));
            }
            if (!fonts.isEmpty() && fonts.get(0).getTableMap().containsKey("glyf")) {
                CmapLookup letters = fonts.get(0).getUnicodeCmapLookup();
                if (Arrays.stream(lacking).anyMatch(letter -> letters.getGlyphId(letter) > 0)) {
                    add("other" + faces.size(), NORMAL, fonts.get(0));
                }
            }
        } catch (IOException | UnsupportedOperationException unfit) {
            // It is damaged, or its licence forbids embedding. Another may do.
        }
    }

    private static TrueTypeFont shipped(String name) throws IOException {
        try (InputStream in =
                Objects.requireNonNull(Typefaces.class.getResourceAsStream(FOLDER + name + ".ttf"), name)) {
            return new TTFParser().parse(new RandomAccessReadBuffer(in));
        }
    }

    @NonNullByDefault({})
    private record OneFont(TrueTypeFont font) implements FontMapper {
        @Override
        public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
            return new FontMapping<>(font, false);
        }

        @Override
        public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
            return new FontMapping<>(font, false);
        }

        @Override
        public CIDFontMapping getCIDFont(String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
            return new CIDFontMapping(null, font, false);
        }
    }
}
