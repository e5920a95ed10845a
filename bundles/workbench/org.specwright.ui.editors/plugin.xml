<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.specwright.ui.views.history" name="History" icon="platform:/plugin/org.specwright.ui/icons/history.svg"
        class="org.specwright.ui.editors.history.HistoryView"/>
  </extension>
</plugin>
