<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.specwright.ui.tests.harness.SecondProgram"/>
  </extension>
  <extension point="org.specwright.core.classifiers">
    <classifier id="endless" name="Endless" class="org.specwright.ui.tests.model.EndlessClassifier"
        description="Fits until it is cancelled."/>
  </extension>
  <extension point="org.specwright.core.regressors">
    <regressor id="nearest" name="Nearest spectra" class="org.specwright.ui.tests.model.NearestSpectra"
        description="The mean reference value of the nearest spectra."/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.specwright.ui.tests.count" name="Count Editor" class="org.specwright.ui.tests.plugins.CountEditor"/>
  </extension>
  <extension point="org.specwright.ui.itemEditors">
    <editor id="org.specwright.ui.tests.count" items="data-set"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.specwright.ui.views.project?after=additions">
      <command commandId="org.specwright.ui.about" label="A Vendor's Entry">
        <visibleWhen><iterate ifEmpty="false"><adapt type="org.specwright.ui.parts.ProjectItem"/></iterate></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
