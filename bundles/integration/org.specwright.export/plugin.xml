<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="exporters" name="Exporters" schema="schema/exporters.exsd"/>
  <extension point="org.specwright.export.exporters">
    <exporter id="coefficients" name="Table of coefficients" ending="csv" class="org.specwright.export.CoefficientTable"
        description="The intercept and a coefficient for each point, of a linear model."/>
  </extension>
</plugin>
