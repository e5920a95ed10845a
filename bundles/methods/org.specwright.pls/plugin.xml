<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.core.regressors">
    <regressor id="pls" name="PLS" class="org.specwright.pls.internal.Pls"
        description="Partial least squares: regresses on the few directions of the spectra that vary most with the property."
        citation="S. de Jong, Chemometrics and Intelligent Laboratory Systems 18 (1993) 251"/>
    <regressor id="pls2" name="PLS of several properties" class="org.specwright.pls.internal.Pls2" yields="true"
        description="PLS-2: finds the directions of the spectra that vary most with several properties together."
        citation="S. de Jong, Chemometrics and Intelligent Laboratory Systems 18 (1993) 251"/>
  </extension>
  <extension point="org.specwright.core.classifiers">
    <classifier id="pls-da" name="PLS-DA" class="org.specwright.pls.internal.PlsDa"
        description="PLS discriminant analysis: a linear model for each product against the rest."
        citation="M. Barker and W. Rayens, Journal of Chemometrics 17 (2003) 166"/>
  </extension>
</plugin>
