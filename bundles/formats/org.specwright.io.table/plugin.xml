<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.core.readers">
    <reader id="csv" name="Text table" class="org.specwright.io.table.internal.TextTableReader"
        description="CSV, TSV and other delimited text, with spectra in rows or in columns."/>
    <reader id="xlsx" name="Excel workbook" class="org.specwright.io.table.internal.WorkbookReader"
        description="One sheet of an .xlsx or .xls file, with spectra in rows or in columns."/>
    <reader id="unscrambler" name="Unscrambler project" category="Exchange formats"
        class="org.specwright.io.table.internal.UnscramblerReader"
        description="One matrix of an .unsb file of Unscrambler X."/>
  </extension>
  <extension point="org.specwright.core.writers">
    <writer id="csv" name="CSV table" class="org.specwright.io.table.internal.CsvWriter"
        description="A row for each spectrum, with every digit needed to read the same numbers back."/>
    <writer id="xlsx" name="Excel workbook" class="org.specwright.io.table.internal.WorkbookWriter"
        description="A row for each spectrum on one sheet. Text stays text."/>
  </extension>
</plugin>
