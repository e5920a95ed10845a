<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="advisers" name="Advisers" schema="schema/advisers.exsd"/>
  <extension point="org.specwright.calibration.advisers">
    <adviser id="fit" name="The fit" class="org.specwright.calibration.advice.FitAdviser"
        description="Holds the errors of a calibration against each other and against the laboratory's error."/>
    <adviser id="recipe" name="The recipe" class="org.specwright.calibration.advice.RecipeAdviser"
        description="Looks at the order of the steps, and at the variables that a selector chose."/>
    <adviser id="samples" name="The samples" class="org.specwright.calibration.advice.SamplesAdviser"
        description="Looks for extreme calibration spectra, and judges the samples that were held back."/>
    <adviser id="products" name="Weak products" class="org.specwright.calibration.advice.ProductsAdviser"
        description="Says why an identification seldom names some of its products."/>
  </extension>
</plugin>
