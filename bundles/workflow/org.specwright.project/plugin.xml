<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.core.readers">
    <reader id="swdata" name="Specwright data set" class="org.specwright.project.internal.DataSetReader"
            description="A data set of a Specwright project (.swdata), with its saved edits applied."/>
  </extension>
</plugin>
