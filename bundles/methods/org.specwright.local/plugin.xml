<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.core.regressors">
    <regressor id="local-pls" yields="true" name="Local PLS" class="org.specwright.local.internal.LocalPls"
        folds="duplex(folds=5)"
        description="Fits PLS anew for each spectrum, to the calibration samples that are most like it. It suits large and varied sets."
        citation="M. Lesnoff, M. Metz and J.-M. Roger, Journal of Chemometrics 34 (2020) e3209">
      <variant settings="neighbours=150,dimensions=10,reach=2,min=5,max=20" recipes="2" samples="100"/>
    </regressor>
  </extension>
</plugin>
