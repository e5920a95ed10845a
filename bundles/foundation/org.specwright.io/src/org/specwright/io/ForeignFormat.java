package org.specwright.io;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.specwright.core.Note;
import org.specwright.core.spi.Source;
import org.specwright.io.spi.ZipArchive;

/**
 * A format that Specwright knows and has no reader for. A reader that is sure of a file goes before this list.
 *
 * @param sign found in the start of the file or, after "zip:", in the names within an archive
 */
record ForeignFormat(Pattern sign, String name, String advice) {
    private static final String EXPORT = "Export the spectra as CSV or JCAMP-DX.";
    private static final String UNPACK = "Unpack it, and import what it holds.";
    private static final String TABLE = "Save the table as CSV or as an Excel workbook (.xlsx).";
    private static final String NO_SPECTRA = "Import the file that the instrument saved, or a table of its values.";
    private static final String XML = "\\A(\u00ef\u00bb\u00bf)?\\s*<";
    private static final int SEARCHED = 4096;

    private static final List<ForeignFormat> ALL = List.of(
            of("\\A\\x89HDF", "an HDF5 or NetCDF 4 file", EXPORT),
            of("\\ACDF[\\x01\\x02\\x05]", "a NetCDF file", EXPORT),
            of("\\A(PAR1|ARROW1)", "a Parquet or Arrow file", TABLE),
            of(
                    "\\A\\x93NUMPY|\\Azip:.*\\.npy\\n",
                    "a NumPy file",
                    "Save the arrays with numpy.savetxt or scipy.io.savemat."),
            of("\\A\\x80[\\x02-\\x05][\\x95c}\\](]", "a Python pickle", TABLE),
            of(
                    "\\A(RD[XA][23]\\n|X\\n\\x00\\x00\\x00[\\x02\\x03])",
                    "a data file of R",
                    "Save the table with write.csv."),
            of(
                    "\\A(\\x1f\\x8b|BZh\\d1AY|\\xfd7zXZ)",
                    "a compressed file (gzip, bzip2 or xz)",
                    "Unpack it or, if it is R's .rds or .RData, save the table with write.csv."),
            of("\\A(7z\\xbc\\xaf|Rar!\\x1a|.{257}ustar)", "a 7z, RAR or tar archive", UNPACK),
            of(
                    "\\ASQLite format 3",
                    "an SQLite database",
                    "If it is a Specwright project, open it. Else export the spectra as CSV."),
            of("\\A.{4}Standard (Jet|ACE) DB", "an Access database", TABLE),
            of(
                    "\\Azip:.*\\nps_\\d+\\.xml\\n",
                    "an Ocean Optics ProcSpec file",
                    "Save the spectrum as tab-delimited text in SpectraSuite or OceanView."),
            of("\\Azip:.*\\nxl/workbook\\.bin\\n", "a binary Excel workbook (.xlsb)", TABLE),
            of("\\Azip:.*\\ncontent\\.xml\\n", "an OpenDocument file, such as .ods", TABLE),
            of("\\Azip:.*\\n(word|ppt)/[^\\n]*\\.xml\\n", "a Word or PowerPoint document", TABLE),
            of("\\A.Varian UV-VIS", "a Cary WinUV file (.DSW, .BSW)", "Save it as Spreadsheet ASCII (.csv) in WinUV."),
            of(
                    "\\A.{0,80}(?i:unscrambler)(?=.*\\x00)",
                    "a file of The Unscrambler 9 or older",
                    "Export the matrix as MATLAB or ASCII, or save the project in Unscrambler X."),
            of("\\AWDF1", "a Renishaw WiRE file", "Save the spectra as SPC or text in WiRE."),
            of("\\AWIT_(PRCT|PR06|DATA|DA06)", "a WITec project", "Export the spectra as SPC or as a table."),
            of("\\ALabSpec6", "a Horiba LabSpec 6 file", "Save the spectra as SPC or text in LabSpec."),
            of("\\A(DIGITAL SURF|DSCOMPRESSED)", "a Digital Surf file", EXPORT),
            of(
                    "\\AHEAD74",
                    "an ERDAS image",
                    "Export the spectra of its pixels as an ENVI spectral library or as CSV."),
            of("\\A%PDF-", "a PDF document", NO_SPECTRA),
            of("\\A\\{\\\\rtf", "a rich text document", TABLE),
            of("\\A(\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a|II\\*\\x00|MM\\x00\\*)", "a picture", NO_SPECTRA),
            of(XML + ".*<(\\w+:)?AnIML", "an AnIML file", EXPORT),
            of(XML + ".*<(indexed)?mz(ML|XML)", "a file of mass spectra (mzML)", EXPORT),
            of(XML + ".*urn:schemas-microsoft-com:office:spreadsheet", "an Excel 2003 XML spreadsheet", TABLE),
            of(
                    XML + "(?i:!doctype html|html|table)",
                    "a web page, though its name may end in .xls",
                    "Open it in Excel. " + TABLE),
            of(XML + "[?!]", "an XML file", EXPORT),
            of("\\A(\u00ef\u00bb\u00bf)?\\s*(\\[\\s*)?\\{\\s*\"", "a JSON file", EXPORT),
            of(
                    "\\A\\xd0\\xcf\\x11\\xe0",
                    "a compound document, such as an old Word file or the own file of an instrument",
                    EXPORT));

    private static ForeignFormat of(String sign, String name, String advice) {
        return new ForeignFormat(Pattern.compile(sign, Pattern.DOTALL), name, advice);
    }

    static Optional<ForeignFormat> of(Source source) {
        List<String> names = ZipArchive.namesIn(source);
        String start = names.isEmpty()
                ? new String(source.head(), 0, Math.min(SEARCHED, source.head().length), StandardCharsets.ISO_8859_1)
                : "zip:\n" + String.join("\n", names) + "\n";
        return ALL.stream().filter(format -> format.sign.matcher(start).find()).findFirst();
    }

    Note refusal() {
        return Note.warning("This is " + name + ", which Specwright does not read. " + advice);
    }
}
