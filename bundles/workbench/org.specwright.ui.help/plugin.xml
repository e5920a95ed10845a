<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.specwright.ui.manual" name="Manual" defaultHandler="org.specwright.ui.help.internal.ShowManual"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F1" commandId="org.specwright.ui.manual" schemeId="org.specwright.ui.keys" contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=manual">
      <command commandId="org.specwright.ui.manual" label="Manual" mnemonic="M"/>
    </menuContribution>
  </extension>
</plugin>
