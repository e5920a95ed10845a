<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.service.protocols">
    <protocol id="modbus" name="Modbus TCP" port="5020" class="org.specwright.service.modbus.internal.ModbusTcp"
        description="The newest results in registers that can only be read."/>
  </extension>
</plugin>
