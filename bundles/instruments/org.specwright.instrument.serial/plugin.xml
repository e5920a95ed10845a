<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.instrument.drivers">
    <driver id="serial-text" name="Text over a serial port" class="org.specwright.instrument.serial.internal.TextDriver"
        description="Any device that answers a text command with a line of numbers. Not yet tried on real hardware."/>
  </extension>
</plugin>
