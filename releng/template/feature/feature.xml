<?xml version="1.0" encoding="UTF-8"?>
<feature id="com.example.lab.feature" label="Example laboratory tools" version="1.0.0.qualifier" provider-name="Example">
  <plugin id="com.example.lab" version="0.0.0"/>
</feature>
