<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.core.regressors">
    <regressor id="ridge" yields="true" name="Ridge regression" class="org.specwright.kernel.internal.Ridge"
        description="A linear equation on all points, kept smooth by a penalty on its coefficients."
        citation="A. E. Hoerl and R. W. Kennard, Technometrics 12 (1970) 55">
      <variant/>
    </regressor>
    <regressor id="kernel-ridge" yields="true" name="Kernel ridge regression" class="org.specwright.kernel.internal.KernelRidge"
        description="A linear equation plus a smooth curve, for a property that the spectra follow in a non-linear way."
        citation="C. E. Rasmussen and C. K. I. Williams, Gaussian Processes for Machine Learning, MIT Press (2006), section 6.2">
      <variant settings="kernel=matern,gamma=0.1,whitening=100" screens="true"/>
      <variant settings="kernel=matern,gamma=0.1,whitening=0"/>
      <variant settings="kernel=matern,gamma=0.1,whitening=10000"/>
      <variant settings="gamma=0.3,whitening=0"/>
      <variant settings="gamma=0.3,whitening=10000"/>
    </regressor>
    <regressor id="gpr" yields="true" name="Gaussian process regression" class="org.specwright.kernel.internal.GaussianProcess"
        description="The same kind of equation as kernel ridge regression, with the settings that make the reference values most likely."
        citation="C. E. Rasmussen and C. K. I. Williams, Gaussian Processes for Machine Learning, MIT Press (2006), chapters 2 and 5">
      <variant settings="gamma=0.1,whitening=100" recipes="3"/>
    </regressor>
    <regressor id="svr" yields="true" name="Support vector regression" class="org.specwright.kernel.internal.SupportVectorRegression"
        folds="duplex(folds=5)"
        description="A smooth curve that ignores small errors and limits the pull of any one sample."
        citation="C.-C. Chang and C.-J. Lin, ACM Transactions on Intelligent Systems and Technology 2 (2011) 27">
      <variant settings="cost=30,gamma=0.3,whitening=100" recipes="1" samples="50"/>
    </regressor>
  </extension>
</plugin>
