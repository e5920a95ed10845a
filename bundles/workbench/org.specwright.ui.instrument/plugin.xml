<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.specwright.ui.perspectives.instrument" name="Instrument" icon="icons/instrument.svg"
                 class="org.specwright.ui.instrument.internal.InstrumentPerspective">
      <description>Connect a spectrometer or the simulator, calibrate and test it, and collect spectra.</description>
    </perspective>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.specwright.ui.views.instrument" category="org.specwright.ui.fixed" name="Instrument" icon="icons/instrument.svg"
          class="org.specwright.ui.instrument.internal.InstrumentView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.specwright.ui.show.instrument" name="Instrument"
             defaultHandler="org.specwright.ui.instrument.internal.ShowInstrument"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.specwright.ui.model.report" class="org.specwright.ui.instrument.internal.ReportInstrument">
      <activeWhen>
        <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.specwright.ui.perspectives.instrument"/></with>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+5" commandId="org.specwright.ui.show.instrument" schemeId="org.specwright.ui.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:view?after=org.specwright.ui.show.transfer">
      <command commandId="org.specwright.ui.show.instrument" label="Instrument" mnemonic="I" icon="icons/instrument.svg"/>
    </menuContribution>
  </extension>
</plugin>
