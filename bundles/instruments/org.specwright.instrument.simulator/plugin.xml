<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.instrument.drivers">
    <driver id="simulator" name="Simulator" class="org.specwright.instrument.simulator.internal.Simulator"
        description="A simulated spectrometer that measures the example project's grain. It needs no hardware."/>
  </extension>
</plugin>
