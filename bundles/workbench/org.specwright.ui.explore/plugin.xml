<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.specwright.ui.editors.dataSet" name="Data set" icon="platform:/plugin/org.specwright.ui/icons/data-set.svg"
            class="org.specwright.ui.explore.internal.DataSetEditor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.specwright.ui.explore.split" name="Split into Sets"/>
    <command id="org.specwright.ui.explore.average" name="Average Replicates"/>
    <command id="org.specwright.ui.explore.addColumn" name="Add Column"/>
    <command id="org.specwright.ui.explore.append" name="Append Spectra"/>
    <command id="org.specwright.ui.explore.references" name="Join Reference Values"/>
    <command id="org.specwright.ui.explore.compute" name="Computed Column"/>
    <command id="org.specwright.ui.explore.laboratoryError" name="Laboratory Error"/>
    <command id="org.specwright.ui.explore.report" name="Exploration Report"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.specwright.ui.explore.active">
      <and>
        <reference definitionId="org.specwright.ui.editorsInSight"/>
        <with variable="activeEditorId"><equals value="org.specwright.ui.editors.dataSet"/></with>
      </and>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.specwright.ui.explore.split" class="org.specwright.ui.explore.internal.DataHandler$Splitting">
      <activeWhen><reference definitionId="org.specwright.ui.explore.active"/></activeWhen>
    </handler>
    <handler commandId="org.specwright.ui.explore.average" class="org.specwright.ui.explore.internal.DataHandler$Average">
      <activeWhen><reference definitionId="org.specwright.ui.explore.active"/></activeWhen>
    </handler>
    <handler commandId="org.specwright.ui.explore.addColumn" class="org.specwright.ui.explore.internal.DataHandler$AddColumn">
      <activeWhen><reference definitionId="org.specwright.ui.explore.active"/></activeWhen>
    </handler>
    <handler commandId="org.specwright.ui.explore.append" class="org.specwright.ui.explore.internal.DataHandler$Append">
      <activeWhen><reference definitionId="org.specwright.ui.explore.active"/></activeWhen>
    </handler>
    <handler commandId="org.specwright.ui.explore.references" class="org.specwright.ui.explore.internal.DataHandler$JoinReferences">
      <activeWhen><reference definitionId="org.specwright.ui.explore.active"/></activeWhen>
    </handler>
    <handler commandId="org.specwright.ui.explore.compute" class="org.specwright.ui.explore.internal.DataHandler$Compute">
      <activeWhen><reference definitionId="org.specwright.ui.explore.active"/></activeWhen>
    </handler>
    <handler commandId="org.specwright.ui.explore.laboratoryError" class="org.specwright.ui.explore.internal.DataHandler$ShowLaboratoryError">
      <activeWhen><reference definitionId="org.specwright.ui.explore.active"/></activeWhen>
    </handler>
    <handler commandId="org.specwright.ui.explore.report" class="org.specwright.ui.explore.internal.DataHandler$Report">
      <activeWhen><reference definitionId="org.specwright.ui.explore.active"/></activeWhen>
    </handler>
    <!-- The toolbar's Report button serves whichever editor is in front. -->
    <handler commandId="org.specwright.ui.model.report" class="org.specwright.ui.explore.internal.DataHandler$Report">
      <activeWhen><reference definitionId="org.specwright.ui.explore.active"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:data?after=use">
      <command commandId="org.specwright.ui.explore.append" label="Append Spectra…" mnemonic="p"/>
      <command commandId="org.specwright.ui.explore.references" label="Join Reference Values…" mnemonic="J"/>
      <command commandId="org.specwright.ui.explore.addColumn" label="Add Column…" mnemonic="C"/>
      <command commandId="org.specwright.ui.explore.compute" label="Computed Column…" mnemonic="m"/>
      <command commandId="org.specwright.ui.explore.split" label="Split into Sets…" mnemonic="S"/>
      <command commandId="org.specwright.ui.explore.average" label="Average Replicates…" mnemonic="A"/>
      <command commandId="org.specwright.ui.explore.laboratoryError" label="Laboratory Error…" mnemonic="L"/>
      <command commandId="org.specwright.ui.explore.report" label="Exploration Report…" mnemonic="R"
               icon="platform:/plugin/org.specwright.ui/icons/report.svg"/>
    </menuContribution>
  </extension>
  <extension point="org.specwright.ui.itemEditors">
    <editor id="org.specwright.ui.editors.dataSet" items="data-set"
        perspective="org.specwright.ui.perspectives.explore"/>
  </extension>
</plugin>
