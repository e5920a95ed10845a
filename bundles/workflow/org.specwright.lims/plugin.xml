<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.routine.destinations">
    <destination id="lims-file" name="File for a LIMS" class="org.specwright.lims.internal.FileDrop"
        description="Writes a small text file for each measurement into a folder that a laboratory information system reads."/>
  </extension>
</plugin>
