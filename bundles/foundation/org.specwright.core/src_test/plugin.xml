<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.core.preprocessors">
    <preprocessor id="scale" name="Scale" version="2" class="org.specwright.core.fixtures.Steps$Scale"
        description="Multiplies by
                     a factor."/>
    <preprocessor id="centre" name="Centre" class="org.specwright.core.fixtures.Steps$Centre"/>
    <preprocessor id="keep" name="Keep" class="org.specwright.core.fixtures.Steps$Keep"/>
    <preprocessor id="by-first" name="Divide by the first value" class="org.specwright.core.fixtures.Steps$ByFirst"/>
    <preprocessor id="every-kind" name="Every kind of setting" class="org.specwright.core.fixtures.Steps$EveryKind"/>

    <preprocessor id="twin" name="Twin" class="org.specwright.core.fixtures.Steps$Scale"/>
    <preprocessor id="Twin" name="Twin" class="org.specwright.core.fixtures.Steps$Centre"/>
    <preprocessor id="no-class" name="No class" class="org.example.Absent"/>
    <preprocessor id="no-step" name="No step" class="java.lang.Object"/>
    <preprocessor id="unborn" name="Unborn" class="org.specwright.core.fixtures.FaultySteps$Unborn"/>
    <preprocessor id="undescribed" name="Undescribed" class="org.specwright.core.fixtures.FaultySteps$Undescribed"/>
    <preprocessor id="crashing" name="Crashing" class="org.specwright.core.fixtures.FaultySteps$Crashing"/>
    <preprocessor id="infinite" name="Infinite" class="org.specwright.core.fixtures.FaultySteps$Infinite"/>
  </extension>
  <extension point="org.specwright.core.regressors">
    <regressor id="nearest" name="Nearest" class="org.specwright.core.fixtures.Methods$Nearest"/>
    <regressor id="first-point" name="First point" class="org.specwright.core.fixtures.Methods$FirstPoint"/>
    <regressor id="first-point" name="Newcomer" class="org.specwright.core.fixtures.Methods$Nearest" yields="true"/>
    <regressor id="impostor" name="Impostor" class="org.specwright.core.fixtures.Methods$Impostor"/>
  </extension>
</plugin>
