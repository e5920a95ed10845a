<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.core.readers">
    <reader id="spc" name="Galactic SPC" category="Instrument files"
        class="org.specwright.io.vendor.internal.SpcReader"
        description="Reads old and new SPC files, with one spectrum or many."/>
    <reader id="opus" name="Bruker OPUS" category="Instrument files"
        class="org.specwright.io.vendor.internal.OpusReader"
        description="Reads the result of an OPUS file, or any other of its blocks."/>
    <reader id="omnic" name="Thermo OMNIC" category="Instrument files"
        class="org.specwright.io.vendor.internal.OmnicReader"
        description="Reads SPA spectra and SPG groups."/>
    <reader id="perkinelmer" name="PerkinElmer SP" category="Instrument files"
        class="org.specwright.io.vendor.internal.PerkinElmerReader"
        description="Reads SP spectra."/>
    <reader id="asd" name="ASD" category="Instrument files"
        class="org.specwright.io.vendor.internal.AsdReader"
        description="Reads FieldSpec and LabSpec files."/>
    <reader id="foss" name="FOSS NIR and CAL" category="Instrument files"
        class="org.specwright.io.vendor.internal.FossReader"
        description="Reads ISI files with their reference values."/>
    <reader id="foss-da" name="FOSS DA" category="Instrument files"
        class="org.specwright.io.vendor.internal.FossDaReader"
        description="Reads the spectra of NSAS and Vision."/>
    <reader id="nircal" name="BUCHI NIRCal" category="Instrument files"
        class="org.specwright.io.vendor.internal.NircalReader"
        description="Reads the spectra and properties of a NIRCal project."/>
    <reader id="nirscan" name="NIRscan export" category="Instrument exports"
        class="org.specwright.io.vendor.internal.exports.NirscanReader"
        description="Reads the CSV files of Texas Instruments and InnoSpectra instruments."/>
    <reader id="ocean" name="Ocean Optics export" category="Instrument exports"
        class="org.specwright.io.vendor.internal.exports.OceanReader"
        description="Reads the text files of OOIBase32, SpectraSuite, OceanView and Jaz."/>
    <reader id="neospectra" name="NeoSpectra export" category="Instrument exports"
        class="org.specwright.io.vendor.internal.exports.NeoSpectraReader"
        description="Reads the Spectrum files of SpectroMOST."/>
    <reader id="scio" name="SCiO export" category="Instrument exports"
        class="org.specwright.io.vendor.internal.exports.ScioReader"
        description="Reads the CSV files of SCiO Lab with their attributes."/>
    <reader id="eigenvector" name="Eigenvector CSV" category="Exchange formats"
        class="org.specwright.io.vendor.internal.exports.EigenvectorReader"
        description="Reads a DataSet object that was exported as CSV."/>
    <reader id="avantes" name="Avantes" category="Instrument files"
        class="org.specwright.io.vendor.internal.AvantesReader"
        description="Reads the binary files of AvaSoft 6 to 8."/>
    <reader id="jasco" name="JASCO JWS" category="Instrument files"
        class="org.specwright.io.vendor.internal.JascoReader"
        description="Reads the spectra of Spectra Manager."/>
    <reader id="shimadzu" name="Shimadzu SPC" category="Instrument files"
        class="org.specwright.io.vendor.internal.ShimadzuReader"
        description="Reads the spectra of UVProbe."/>
    <reader id="svc" name="Spectra Vista SIG" category="Instrument files"
        class="org.specwright.io.vendor.internal.exports.SvcReader"
        description="Reads the reflectance of a field spectrometer, or its target or reference."/>
    <reader id="sed" name="Spectral Evolution SED" category="Instrument files"
        class="org.specwright.io.vendor.internal.exports.SedReader"
        description="Reads the reflectance of a field spectrometer, or its target or reference."/>
    <reader id="proximate" name="BUCHI ProxiMate" category="Instrument files"
        class="org.specwright.io.vendor.internal.exports.ProximateReader"
        description="Reads TSV tables and NAX applications with their reference values."/>
    <reader id="avantes-text" name="Avantes export" category="Instrument exports"
        class="org.specwright.io.vendor.internal.exports.AvantesTextReader"
        description="Reads the text files of AvaSoft."/>
    <reader id="trinamix" name="trinamiX export" category="Instrument exports"
        class="org.specwright.io.vendor.internal.exports.TrinamixReader"
        description="Reads the CSV files of its handheld spectrometers."/>
    <reader id="perkinelmer-text" name="PerkinElmer ASC" category="Instrument exports"
        class="org.specwright.io.vendor.internal.exports.PerkinElmerTextReader"
        description="Reads the text files of UV WinLab and Spectrum."/>
    <reader id="jasco-text" name="JASCO export" category="Instrument exports"
        class="org.specwright.io.vendor.internal.exports.JascoTextReader"
        description="Reads the text and CSV files of Spectra Manager."/>
    <reader id="cary" name="Cary export" category="Instrument exports"
        class="org.specwright.io.vendor.internal.exports.CaryReader"
        description="Reads the CSV files of WinUV."/>
    <reader id="envi" name="ENVI spectral library" category="Spectral libraries"
        class="org.specwright.io.vendor.internal.EnviReader"
        description="Reads an SLI file with the HDR file beside it."/>
    <reader id="usgs" name="USGS spectral library" category="Spectral libraries"
        class="org.specwright.io.vendor.internal.exports.UsgsReader"
        description="Reads the text files of splib06 and splib07."/>
    <reader id="ecostress" name="ECOSTRESS spectral library" category="Spectral libraries"
        class="org.specwright.io.vendor.internal.exports.EcostressReader"
        description="Reads the text files of the ECOSTRESS and ASTER libraries."/>
  </extension>
</plugin>
