<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.core.folds">
    <scheme id="loo" name="Leave one out" class="org.specwright.sampling.internal.LeaveOneOut"
        description="Leaves out each sample in turn, with all its replicates."/>
    <scheme id="duplex" name="Duplex folds" class="org.specwright.sampling.internal.DuplexFolds"
        description="Folds that each span the spectra. The same data always give the same folds."
        citation="Snee, Technometrics 19 (1977) 415"/>
    <scheme id="random" name="Random folds" class="org.specwright.sampling.internal.RandomFolds"
        description="Folds drawn by lot, once or several times."/>
    <scheme id="column" name="Folds from a column" class="org.specwright.sampling.internal.ColumnFolds"
        description="Leaves out together the rows that share a value, such as a batch or a day."/>
    <scheme id="none" name="None" class="org.specwright.sampling.internal.NoFolds"
        description="No cross-validation."/>
  </extension>
  <extension point="org.specwright.core.splitters">
    <splitter id="duplex" name="Duplex" class="org.specwright.sampling.internal.DuplexSplit"
        description="Two sets that both span the spectra, chosen in turn on principal component scores."
        citation="Snee, Technometrics 19 (1977) 415"/>
    <splitter id="kennard-stone" name="Kennard-Stone" class="org.specwright.sampling.internal.KennardStone"
        description="Calibrates on the spectra that lie farthest from each other."
        citation="Kennard and Stone, Technometrics 11 (1969) 137"/>
    <splitter id="leverage" name="Leverage" class="org.specwright.sampling.internal.LeverageSplit"
        description="Calibrates on the spectra that add most to what those before them hold."
        citation="Wang, Veltkamp and Kowalski, Analytical Chemistry 63 (1991) 2750"/>
    <splitter id="random" name="Random" class="org.specwright.sampling.internal.RandomSplit"
        description="Draws the sets by lot."/>
    <splitter id="column" name="From a column" class="org.specwright.sampling.internal.ColumnSplit"
        description="Takes the sets from a column of the data set."/>
    <splitter id="spa" name="SPA on samples" class="org.specwright.sampling.internal.SampleSpa"
        description="Calibration takes the spectra that are least collinear with each other."/>
  </extension>
</plugin>
