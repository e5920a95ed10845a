<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.service.protocols">
    <protocol id="opcua" name="OPC UA" port="4840" class="org.specwright.service.opcua.internal.OpcUa"
        description="The newest results as variables with their unit, time and status."/>
  </extension>
</plugin>
