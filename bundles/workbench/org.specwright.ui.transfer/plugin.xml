<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.specwright.ui.editors.transfer" name="Transfer" icon="platform:/plugin/org.specwright.ui/icons/transfer.svg"
        class="org.specwright.ui.transfer.internal.TransferEditor"/>
  </extension>
  <extension point="org.specwright.ui.itemEditors">
    <editor id="org.specwright.ui.editors.transfer" items="model published profile" purposes="quantification identification qualification profile"
        perspective="org.specwright.ui.perspectives.transfer"/>
  </extension>
</plugin>
