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
</plugin>
