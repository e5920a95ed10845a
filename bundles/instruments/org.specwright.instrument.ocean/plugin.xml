<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.instrument.drivers">
    <driver id="ocean-obp" name="Ocean Optics STS or QE Pro" class="org.specwright.instrument.ocean.internal.OceanDriver"
        description="Ocean Optics' binary protocol over RS-232. Not yet tried on real hardware."/>
  </extension>
</plugin>
