<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.specwright.ui.views.history" name="History" icon="platform:/plugin/org.specwright.ui/icons/history.svg"
        class="org.specwright.ui.editors.history.HistoryView"/>
    <view id="org.specwright.ui.views.selected" name="Selected Samples" icon="platform:/plugin/org.specwright.ui/icons/data-set.svg"
        class="org.specwright.ui.editors.views.SelectedSamplesView"/>
    <view id="org.specwright.ui.views.bands" name="NIR Bands" icon="platform:/plugin/org.specwright.ui/icons/explore.svg"
        class="org.specwright.ui.editors.views.BandsView"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.specwright.ui.preferences.general" name="General" class="org.specwright.ui.editors.views.SettingsPage$General"/>
    <page id="org.specwright.ui.preferences.plots" name="Plots" class="org.specwright.ui.editors.views.SettingsPage$Plots"/>
  </extension>
</plugin>
