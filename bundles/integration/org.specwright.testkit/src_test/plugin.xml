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
</plugin>
