<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.specwright.ui.plugins" name="Plug-ins" defaultHandler="org.specwright.ui.plugins.internal.PluginsHandler"/>
    <command id="org.specwright.ui.install" name="Install New Software" defaultHandler="org.specwright.ui.plugins.internal.InstallHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=plugins">
      <command commandId="org.specwright.ui.plugins" label="Plug-ins…" mnemonic="P"/>
      <command commandId="org.specwright.ui.install" label="Install New Software…" mnemonic="I"/>
    </menuContribution>
  </extension>
</plugin>
