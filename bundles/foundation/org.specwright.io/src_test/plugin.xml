<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.core.readers">
    <reader id="careless" name="Careless format" class="org.specwright.io.CarelessReader"
        description="Trusts the length in its file."/>
  </extension>
</plugin>
