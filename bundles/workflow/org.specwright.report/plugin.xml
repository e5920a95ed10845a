<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="sections" name="Sections of reports" schema="schema/sections.exsd"/>
  <extension point="org.specwright.report.sections">
    <section id="figures" name="Figures" class="org.specwright.report.BuiltInSection$OfFigures" place="100"
        reports="exploration calibration validation comparison transfer" description="The verdict, the advice, the figures of merit and the notes."/>
    <section id="plots" name="Plots" class="org.specwright.report.BuiltInSection$OfPlots" place="300"
        reports="exploration calibration validation comparison transfer" description="The plots, with what they show."/>
    <section id="background" name="Background" class="org.specwright.report.BuiltInSection$OfBackground" place="700"
        reports="exploration calibration validation comparison transfer" description="The samples, what was excluded, and the recipe."/>
    <section id="provenance" name="Provenance" class="org.specwright.report.BuiltInSection$OfProvenance" place="900"
        reports="exploration calibration validation comparison transfer" description="Where the data came from, and the command that builds the model again."/>
  </extension>
</plugin>
