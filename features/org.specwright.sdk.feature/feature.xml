<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.specwright.sdk.feature" label="Specwright test kit for plug-in authors" version="0.1.0.qualifier" provider-name="Specwright">
  <license url="https://www.eclipse.org/legal/epl-2.0/">SPDX-License-Identifier: EPL-2.0</license>
  <requires>
    <import feature="org.specwright.headless.feature"/>
  </requires>
  <plugin id="org.specwright.testkit" version="0.0.0"/>
</feature>
