<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.specwright.ui.exportData" name="Export Data Set"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.specwright.ui.import" class="org.specwright.ui.imports.internal.ImportHandler"/>
    <handler commandId="org.specwright.ui.exportData" class="org.specwright.ui.imports.internal.ExportHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=export">
      <command commandId="org.specwright.ui.exportData" label="Export Data Set…" mnemonic="D"
               icon="platform:/plugin/org.specwright.ui/icons/export.svg"/>
    </menuContribution>
  </extension>
</plugin>
