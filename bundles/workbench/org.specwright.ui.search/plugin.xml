<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.specwright.ui.editors.search" name="Automatic development" icon="icons/search.svg"
        class="org.specwright.ui.search.internal.SearchEditor"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.specwright.ui.search.develop" name="Auto Model" defaultHandler="org.specwright.ui.search.internal.SearchCommand$Develop"/>
    <command id="org.specwright.ui.search.optimise" name="Optimise Pretreatment and Ranges"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.specwright.ui.search.optimise" class="org.specwright.ui.search.internal.SearchCommand$Optimise">
      <enabledWhen><and>
        <reference definitionId="org.specwright.ui.editorsInSight"/>
        <with variable="activeEditorId"><equals value="org.specwright.ui.editors.model"/></with>
      </and></enabledWhen>
    </handler>
    <handler commandId="org.specwright.ui.model.report" class="org.specwright.ui.search.internal.ReportSearch">
      <activeWhen><and>
        <reference definitionId="org.specwright.ui.editorsInSight"/>
        <with variable="activeEditorId"><equals value="org.specwright.ui.editors.search"/></with>
      </and></activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:model?before=additions">
      <command commandId="org.specwright.ui.search.develop" label="Auto Model" mnemonic="A" icon="icons/search.svg"/>
      <command commandId="org.specwright.ui.search.optimise" label="Optimise Pretreatment and Ranges" mnemonic="O"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.specwright.ui.toolbar?before=edit">
      <command commandId="org.specwright.ui.search.develop" label="Auto Model" icon="icons/search.svg" mode="FORCE_TEXT"
          tooltip="Develop a model automatically"/>
    </menuContribution>
  </extension>
  <extension point="org.specwright.ui.itemEditors">
    <editor id="org.specwright.ui.editors.search" items=""
        perspective="org.specwright.ui.perspectives.model"/>
  </extension>
</plugin>
