<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.specwright.ui.editors.model" name="Model" icon="platform:/plugin/org.specwright.ui/icons/model.svg"
        class="org.specwright.ui.model.internal.ModelEditor"/>
    <editor id="org.specwright.ui.editors.model.classes" name="Identification or Qualification"
        icon="platform:/plugin/org.specwright.ui/icons/model.svg" class="org.specwright.ui.model.internal.ClassEditor"/>
    <editor id="org.specwright.ui.editors.model.hierarchy" name="Hierarchy"
        icon="platform:/plugin/org.specwright.ui/icons/hierarchy.svg" class="org.specwright.ui.model.internal.HierarchyEditor"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.specwright.ui.model.newHierarchy" name="New Hierarchy" defaultHandler="org.specwright.ui.model.internal.NewHierarchy"/>
    <command id="org.specwright.ui.model.predict" name="Predict"/>
    <command id="org.specwright.ui.model.report" name="Export Report">
      <commandParameter id="print" name="To the printer" optional="true"/>
    </command>
    <command id="org.specwright.ui.model.export" name="Export Model"/>
    <command id="org.specwright.ui.model.exportForOthers" name="Export for Other Programs"/>
    <command id="org.specwright.ui.model.copyCommand" name="Copy as Command"/>
    <command id="org.specwright.ui.model.import" name="Import Model" defaultHandler="org.specwright.ui.model.internal.ImportModel"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.specwright.ui.model.inFront">
      <and>
        <reference definitionId="org.specwright.ui.editorsInSight"/>
        <with variable="activeEditor"><instanceof value="org.specwright.ui.model.ModelPart"/></with>
      </and>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.specwright.ui.newModel" class="org.specwright.ui.model.internal.NewModel"/>
    <handler commandId="org.specwright.ui.model.predict" class="org.specwright.ui.model.internal.ModelCommand$Predict">
      <enabledWhen><reference definitionId="org.specwright.ui.model.inFront"/></enabledWhen>
    </handler>
    <handler commandId="org.specwright.ui.model.report" class="org.specwright.ui.model.internal.ModelCommand$ExportReport">
      <enabledWhen><reference definitionId="org.specwright.ui.model.inFront"/></enabledWhen>
    </handler>
    <handler commandId="org.specwright.ui.model.export" class="org.specwright.ui.model.internal.ModelCommand$ExportModel">
      <enabledWhen><reference definitionId="org.specwright.ui.model.inFront"/></enabledWhen>
    </handler>
    <handler commandId="org.specwright.ui.model.exportForOthers" class="org.specwright.ui.model.internal.ModelCommand$ExportForOthers">
      <enabledWhen><reference definitionId="org.specwright.ui.model.inFront"/></enabledWhen>
    </handler>
    <handler commandId="org.specwright.ui.model.copyCommand" class="org.specwright.ui.model.internal.ModelCommand$CopyCommand">
      <enabledWhen><reference definitionId="org.specwright.ui.model.inFront"/></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+P" commandId="org.specwright.ui.model.predict" schemeId="org.specwright.ui.keys"/>
    <key sequence="M1+M2+P" commandId="org.specwright.ui.model.report" schemeId="org.specwright.ui.keys">
      <parameter id="print" value="true"/>
    </key>
    <key sequence="M1+R" commandId="org.specwright.ui.model.report" schemeId="org.specwright.ui.keys"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:model?before=additions">
      <command commandId="org.specwright.ui.model.newHierarchy" label="New Hierarchy…" mnemonic="H"
          icon="platform:/plugin/org.specwright.ui/icons/hierarchy.svg"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?before=save">
      <command commandId="org.specwright.ui.model.report" label="Print…" mnemonic="t">
        <parameter name="print" value="true"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:model?after=use">
      <command commandId="org.specwright.ui.model.predict" label="Predict…" mnemonic="P" icon="icons/predict.svg"/>
      <command commandId="org.specwright.ui.model.report" label="Export Report…" mnemonic="R"
          icon="platform:/plugin/org.specwright.ui/icons/report.svg"/>
      <command commandId="org.specwright.ui.model.copyCommand" label="Copy as Command" mnemonic="C" icon="icons/command.svg"/>
      <separator name="files" visible="true"/>
      <command commandId="org.specwright.ui.model.export" label="Export Model…" mnemonic="E"
          icon="platform:/plugin/org.specwright.ui/icons/export.svg"/>
      <command commandId="org.specwright.ui.model.exportForOthers" label="Export for Other Programs…" mnemonic="x"/>
      <command commandId="org.specwright.ui.model.import" label="Import Model…" mnemonic="I"
          icon="platform:/plugin/org.specwright.ui/icons/import.svg"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.specwright.ui.toolbar?after=work">
      <command commandId="org.specwright.ui.model.predict" label="Predict" icon="icons/predict.svg" mode="FORCE_TEXT"
          tooltip="Apply the model to other spectra"/>
      <command commandId="org.specwright.ui.model.report" label="Report" mode="FORCE_TEXT" tooltip="Export the report"
          icon="platform:/plugin/org.specwright.ui/icons/report.svg"/>
    </menuContribution>
  </extension>
  <extension point="org.specwright.ui.itemEditors">
    <editor id="org.specwright.ui.editors.model" items="model" purposes="quantification"
        perspective="org.specwright.ui.perspectives.model"/>
    <editor id="org.specwright.ui.editors.model.classes" items="model" purposes="identification qualification"
        perspective="org.specwright.ui.perspectives.model"/>
    <editor id="org.specwright.ui.editors.model.hierarchy" items="hierarchy published" purposes="hierarchy"
        perspective="org.specwright.ui.perspectives.model"/>
  </extension>
</plugin>
