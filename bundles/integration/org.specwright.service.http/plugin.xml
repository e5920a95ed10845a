<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.service.protocols">
    <protocol id="http" name="HTTP" port="8750" class="org.specwright.service.http.internal.Http"
        description="Predictions and results as JSON, with an OpenAPI description."/>
  </extension>
</plugin>
