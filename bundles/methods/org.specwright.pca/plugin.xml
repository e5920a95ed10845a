<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.core.decompositions">
    <decomposition id="pca" name="Principal component analysis" class="org.specwright.pca.internal.Pca"
        description="Finds the directions in which the centred spectra vary most."
        citation="Wold, Esbensen and Geladi, Chemometrics and Intelligent Laboratory Systems 2 (1987) 37"/>
  </extension>
  <extension point="org.specwright.core.regressors">
    <regressor id="pcr" name="Principal component regression" class="org.specwright.pca.internal.Pcr"
        description="Regresses the property on the scores of the leading principal components."
        citation="Martens and Næs, Multivariate Calibration, Wiley (1989)"/>
  </extension>
  <extension point="org.specwright.core.classifiers">
    <classifier id="simca" name="SIMCA" class="org.specwright.pca.internal.Simca"
        description="Principal components for each product; a spectrum belongs to the product whose model it fits."
        citation="S. Wold, Pattern Recognition 8 (1976) 127"/>
  </extension>
</plugin>
