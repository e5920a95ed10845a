<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.specwright.plant.feature" label="Specwright for the plant: HTTP, OPC UA, Modbus and ONNX" version="0.1.0.qualifier" provider-name="Specwright">
  <requires>
    <import feature="org.specwright.headless.feature"/>
  </requires>
  <plugin id="org.specwright.export.onnx" version="0.0.0"/>
  <plugin id="org.specwright.service.tls" version="0.0.0"/>
  <plugin id="org.specwright.service.http" version="0.0.0"/>
  <plugin id="org.specwright.service.modbus" version="0.0.0"/>
  <plugin id="org.specwright.service.opcua" version="0.0.0"/>
</feature>
