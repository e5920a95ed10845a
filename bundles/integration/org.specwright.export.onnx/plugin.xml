<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.export.exporters">
    <exporter id="onnx" name="ONNX" ending="onnx" class="org.specwright.export.onnx.internal.OnnxExporter"
        description="The model with its pretreatment and outlier distances, in double precision."/>
  </extension>
</plugin>
