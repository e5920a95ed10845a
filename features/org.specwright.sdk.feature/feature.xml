<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.specwright.sdk.feature" label="Specwright test kit for plug-in authors" version="0.1.0.qualifier" provider-name="Specwright">
  <requires>
    <import feature="org.specwright.headless.feature"/>
  </requires>
  <plugin id="org.specwright.testkit" version="0.0.0"/>
</feature>
