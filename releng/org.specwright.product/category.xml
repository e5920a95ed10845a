<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.specwright.headless.feature"><category name="specwright"/></feature>
  <feature id="org.specwright.workbench.feature"><category name="specwright"/></feature>
  <feature id="org.specwright.drivers.feature"><category name="specwright"/></feature>
  <feature id="org.specwright.plant.feature"><category name="specwright"/></feature>
  <feature id="org.specwright.sdk.feature"><category name="specwright"/></feature>
  <category-def name="specwright" label="Specwright"/>
</site>
