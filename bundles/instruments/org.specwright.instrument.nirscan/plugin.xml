<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.instrument.drivers">
    <driver id="nirscan" name="TI NIRscan Nano" class="org.specwright.instrument.nirscan.internal.NirscanDriver"
        description="The DLP NIRscan Nano over its UART pins. Not yet tried on real hardware."/>
  </extension>
</plugin>
