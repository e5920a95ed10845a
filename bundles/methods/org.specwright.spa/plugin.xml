<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.core.selectors">
    <selector id="spa" name="SPA (projections)" class="org.specwright.spa.internal.Spa"
        description="Successive projections: a few variables that are as little collinear as possible, meant for MLR."
        citation="Araújo et al., Chemometrics and Intelligent Laboratory Systems 57 (2001) 65"/>
    <selector id="fspa" name="fSPA (filtered SPA)" class="org.specwright.spa.internal.FilteredSpa"
        description="SPA on the variables that correlate with the property, meant for MLR."
        citation="Canova, dissertation, Universidade Federal do Rio Grande do Sul (2023)"/>
  </extension>
  <extension point="org.specwright.core.splitters">
    <splitter id="spa" name="SPA on samples" class="org.specwright.spa.internal.SampleSpa"
        description="Calibration takes the spectra that are least collinear with each other."/>
  </extension>
</plugin>
