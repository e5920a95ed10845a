<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.core.preprocessors">
    <preprocessor id="lab-median" name="Running median" category="Smoothing and derivatives" class="com.example.lab.RunningMedian"
        description="Replaces each value by the median of its neighbourhood, which removes spikes."/>
  </extension>
  <extension point="org.specwright.core.regressors">
    <regressor id="lab-kernel" name="Example kernel ridge" class="com.example.lab.KernelRidge"
        description="A non-linear regression that weighs the calibration samples by how alike their spectra are."/>
  </extension>
  <extension point="org.specwright.core.readers">
    <reader id="lab-text" name="Example laboratory text" class="com.example.lab.LabTextReader"
        description="One absorbance spectrum as lines of wavelength and value, under the line LAB-SPECTRUM."/>
  </extension>
  <extension point="org.specwright.instrument.drivers">
    <driver id="lab-photometer" name="Example photometer (simulated)" class="com.example.lab.Photometer"
        description="A simulated photometer to put your own protocol into."/>
  </extension>
  <extension point="org.specwright.routine.destinations">
    <destination id="lab-logbook" name="Example logbook" class="com.example.lab.Logbook"
        description="Adds a line for each result to a text file."/>
  </extension>
  <extension point="org.specwright.terminal.commands">
    <command id="lab-peaks" name="Peaks" class="com.example.lab.PeaksCommand" description="Say where each spectrum is highest."/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="com.example.lab.peakEditor" name="Peak Editor" class="com.example.lab.PeakEditor"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="com.example.lab.peaks" name="Peaks" class="com.example.lab.PeakPerspective">
      <description>See where each spectrum is highest.</description>
    </perspective>
  </extension>
  <extension point="org.specwright.ui.itemEditors">
    <editor id="com.example.lab.peakEditor" items="data-set" perspective="com.example.lab.peaks"/>
  </extension>
</plugin>
