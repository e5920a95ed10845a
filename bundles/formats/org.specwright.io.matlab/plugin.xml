<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.core.readers">
    <reader id="matlab" name="MATLAB" category="Exchange formats"
        class="org.specwright.io.matlab.internal.MatReader"
        description="Reads plain matrices and Eigenvector DataSet objects from MAT-files up to version 7."/>
  </extension>
  <extension point="org.specwright.core.writers">
    <writer id="matlab" name="MATLAB" category="Exchange formats"
        class="org.specwright.io.matlab.internal.MatWriter"
        description="Writes plain matrices and cell arrays for MATLAB, Octave and SciPy."/>
  </extension>
</plugin>
