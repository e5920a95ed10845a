<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.core.regressors">
    <regressor id="consensus" name="Consensus" class="org.specwright.ensemble.internal.Consensus"
        description="The mean prediction of several recipes, each with its own pretreatment, ranges and method."
        citation="J. M. Bates and C. W. J. Granger, Operational Research Quarterly 20 (1969) 451"/>
  </extension>
</plugin>
