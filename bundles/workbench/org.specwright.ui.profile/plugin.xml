<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.specwright.ui.editors.model.profile" name="Profile" icon="platform:/plugin/org.specwright.ui/icons/profile.svg"
        class="org.specwright.ui.profile.internal.ProfileEditor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.specwright.ui.profile.update" name="Update with Newer Data"/>
    <command id="org.specwright.ui.profile.pick" name="Pick Samples"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.specwright.ui.newProfile" class="org.specwright.ui.profile.internal.NewProfile"/>
    <handler commandId="org.specwright.ui.profile.update" class="org.specwright.ui.profile.internal.UpkeepCommand$UpdateModel">
      <enabledWhen><reference definitionId="org.specwright.ui.model.inFront"/></enabledWhen>
    </handler>
    <handler commandId="org.specwright.ui.profile.pick" class="org.specwright.ui.profile.internal.UpkeepCommand$PickSamples">
      <enabledWhen><reference definitionId="org.specwright.ui.model.inFront"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:model?before=additions">
      <command commandId="org.specwright.ui.newProfile" label="New Profile…" mnemonic="f" icon="platform:/plugin/org.specwright.ui/icons/profile.svg"/>
    </menuContribution>
    <menuContribution locationURI="menu:model?after=upkeep">
      <command commandId="org.specwright.ui.profile.pick" label="Pick Samples to Analyse…" mnemonic="S"/>
      <command commandId="org.specwright.ui.profile.update" label="Update with Newer Data…" mnemonic="U"/>
    </menuContribution>
  </extension>
  <extension point="org.specwright.ui.itemEditors">
    <editor id="org.specwright.ui.editors.model.profile" items="profile"
        perspective="org.specwright.ui.perspectives.model"/>
  </extension>
</plugin>
