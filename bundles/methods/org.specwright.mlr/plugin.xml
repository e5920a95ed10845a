<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.core.regressors">
    <regressor id="mlr" name="Multiple linear regression" class="org.specwright.mlr.internal.Mlr"
        description="Least squares on every variable. It needs few variables, and more spectra than variables."
        citation="Martens and Næs, Multivariate Calibration, Wiley (1989)"/>
  </extension>
</plugin>
