<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="readers" name="Readers" schema="schema/readers.exsd"/>
  <extension-point id="writers" name="Writers" schema="schema/writers.exsd"/>
  <extension-point id="preprocessors" name="Pretreatment steps" schema="schema/preprocessors.exsd"/>
  <extension-point id="splitters" name="Splits" schema="schema/splitters.exsd"/>
  <extension-point id="folds" name="Cross-validation schemes" schema="schema/folds.exsd"/>
  <extension-point id="decompositions" name="Decompositions" schema="schema/decompositions.exsd"/>
  <extension-point id="selectors" name="Variable selectors" schema="schema/selectors.exsd"/>
  <extension-point id="regressors" name="Quantification methods" schema="schema/regressors.exsd"/>
  <extension-point id="classifiers" name="Identification and qualification methods" schema="schema/classifiers.exsd"/>
  <extension-point id="transfers" name="Transfer methods" schema="schema/transfers.exsd"/>
</plugin>
