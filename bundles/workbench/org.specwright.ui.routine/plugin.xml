<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.specwright.ui.perspectives.routine" name="Routine" icon="icons/routine.svg"
                 class="org.specwright.ui.routine.internal.RoutinePerspective">
      <description>Measure samples with published models, and keep every result.</description>
    </perspective>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.specwright.ui.views.routine" category="org.specwright.ui.fixed" name="Routine" icon="icons/routine.svg"
          class="org.specwright.ui.routine.internal.RoutineView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.specwright.ui.show.routine" name="Routine"
             defaultHandler="org.specwright.ui.routine.internal.ShowRoutine"/>
    <command id="org.specwright.ui.routine.laboratory" name="Laboratory Settings" defaultHandler="org.specwright.ui.routine.internal.RoutineHandlers$Settings"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.specwright.ui.model.report" class="org.specwright.ui.routine.internal.RoutineHandlers$Certify">
      <activeWhen>
        <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.specwright.ui.perspectives.routine"/></with>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+6" commandId="org.specwright.ui.show.routine" schemeId="org.specwright.ui.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?before=import">
      <command commandId="org.specwright.ui.routine.laboratory" label="Laboratory Settings…" mnemonic="L"/>
    </menuContribution>
    <menuContribution locationURI="menu:view?after=org.specwright.ui.show.instrument">
      <command commandId="org.specwright.ui.show.routine" label="Routine" mnemonic="R" icon="icons/routine.svg"/>
    </menuContribution>
  </extension>
</plugin>
