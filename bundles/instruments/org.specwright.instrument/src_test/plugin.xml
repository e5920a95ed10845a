<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.instrument.drivers">
    <driver id="scripted" name="Scripted" class="org.specwright.instrument.Scripted" description="Answers as a test tells it to."/>
  </extension>
</plugin>
