<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.specwright.plant.feature" label="Specwright for the plant: HTTP, OPC UA, Modbus and ONNX" version="0.1.0.qualifier" provider-name="Specwright">
  <license url="https://www.eclipse.org/legal/epl-2.0/">SPDX-License-Identifier: EPL-2.0</license>
  <requires>
    <import feature="org.specwright.headless.feature"/>
  </requires>
  <plugin id="org.specwright.export.onnx" version="0.0.0"/>
  <plugin id="org.specwright.service.tls" version="0.0.0"/>
  <plugin id="org.specwright.service.http" version="0.0.0"/>
  <plugin id="org.specwright.service.modbus" version="0.0.0"/>
  <plugin id="org.specwright.service.opcua" version="0.0.0"/>
</feature>
