<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.core.regressors">
    <regressor id="consensus" name="Consensus" class="org.specwright.ensemble.internal.Consensus"
        description="The mean prediction of several recipes, each with its own pretreatment, ranges and method."
        citation="J. M. Bates and C. W. J. Granger, Operational Research Quarterly 20 (1969) 451"/>
    <regressor id="blend" yields="true" name="Blend" class="org.specwright.ensemble.internal.Blend" folds="duplex(folds=5)"
        description="The weighted mean prediction of several recipes, with weights that are learnt from their held-out errors."
        citation="R. Caruana, A. Niculescu-Mizil, G. Crew and A. Ksikes, Proceedings of the 21st International Conference on Machine Learning (2004)"/>
  </extension>
</plugin>
