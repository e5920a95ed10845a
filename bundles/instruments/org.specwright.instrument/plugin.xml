<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="drivers" name="Instrument drivers" schema="schema/drivers.exsd"/>
</plugin>
