<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.core.preprocessors">
    <preprocessor id="flawed" name="Flawed" category="Tests" class="org.specwright.testkit.Flawed$Step" description="Has a flaw."/>
    <preprocessor id="absent" name="Absent" category="Tests" class="org.specwright.testkit.Absent" description="Has no class."/>
  </extension>
  <extension point="org.specwright.core.readers">
    <reader id="flawed" name="Flawed" class="org.specwright.testkit.Flawed$Reader" description="Has flaws."/>
  </extension>
  <extension point="org.specwright.instrument.drivers">
    <driver id="flawed" name="Flawed" class="org.specwright.testkit.Flawed$Meter" description="Has flaws."/>
  </extension>
  <extension point="org.specwright.core.splitters">
    <splitter id="careless" name="Careless" class="org.specwright.testkit.Careless$Alternating" description="Is wrong."/>
  </extension>
  <extension point="org.specwright.core.folds">
    <folds id="careless" name="Careless" class="org.specwright.testkit.Careless$Alternating" description="Is wrong."/>
  </extension>
  <extension point="org.specwright.core.decompositions">
    <decomposition id="careless" name="Careless" class="org.specwright.testkit.Careless$Boasting" description="Is wrong."/>
  </extension>
  <extension point="org.specwright.core.selectors">
    <selector id="careless" name="Careless" class="org.specwright.testkit.Careless$Boasting" description="Is wrong."/>
  </extension>
  <extension point="org.specwright.core.classifiers">
    <classifier id="careless" name="Careless" class="org.specwright.testkit.Careless$Accepting" description="Is wrong."/>
  </extension>
  <extension point="org.specwright.core.transfers">
    <transfer id="careless" name="Careless" class="org.specwright.testkit.Careless$Backward" description="Is wrong."/>
  </extension>
  <extension point="org.specwright.core.writers">
    <writer id="careless" name="Careless" class="org.specwright.testkit.Careless$Losing" description="Is wrong."/>
  </extension>
  <extension point="org.specwright.routine.destinations">
    <destination id="careless" name="Careless" class="org.specwright.testkit.Careless$Losing" description="Is wrong."/>
  </extension>
  <extension point="org.specwright.calibration.advisers">
    <adviser id="careless" name="Careless" class="org.specwright.testkit.Careless$Presuming" description="Is wrong."/>
  </extension>
  <extension point="org.specwright.report.sections">
    <section id="careless" name="Careless" class="org.specwright.testkit.Careless$Presuming" description="Is wrong." reports="calibration"/>
  </extension>
  <extension point="org.specwright.terminal.commands">
    <command id="careless" name="Careless" class="org.specwright.testkit.Careless$Printing" description="Is wrong."/>
  </extension>
</plugin>
