<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.specwright.drivers.feature" label="Specwright drivers for serial instruments" version="0.1.0.qualifier" provider-name="Specwright">
  <license url="https://www.eclipse.org/legal/epl-2.0/">SPDX-License-Identifier: EPL-2.0</license>
  <requires>
    <import feature="org.specwright.headless.feature"/>
  </requires>
  <plugin id="org.specwright.instrument.serial" version="0.0.0"/>
  <plugin id="org.specwright.instrument.ocean" version="0.0.0"/>
  <plugin id="org.specwright.instrument.nirscan" version="0.0.0"/>
</feature>
