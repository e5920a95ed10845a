<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.core.preprocessors">
    <preprocessor id="savgol" name="Savitzky-Golay" category="Smoothing and derivatives"
        class="org.specwright.preprocess.internal.filters.SavitzkyGolay"
        description="Smooths or takes a derivative with a polynomial through a moving window."
        citation="Savitzky and Golay, Analytical Chemistry 36 (1964) 1627">
      <variant stage="filter" settings="window=11,order=2,derivative=0"/>
      <variant stage="filter" settings="window=5,order=2,derivative=1"/>
      <variant stage="filter" settings="window=11,order=2,derivative=1"/>
      <variant stage="filter" settings="window=21,order=2,derivative=1"/>
      <variant stage="filter" settings="window=41,order=2,derivative=1"/>
      <variant stage="filter" settings="window=7,order=2,derivative=2"/>
      <variant stage="filter" settings="window=15,order=2,derivative=2"/>
      <variant stage="filter" settings="window=25,order=2,derivative=2"/>
      <variant stage="filter" settings="window=51,order=2,derivative=2"/>
    </preprocessor>
    <preprocessor id="gap-segment" name="Gap-segment" category="Smoothing and derivatives"
        class="org.specwright.preprocess.internal.filters.GapSegment"
        description="Smooths or takes a difference with two segments either side of a gap."
        citation="Norris and Williams, Cereal Chemistry 61 (1984) 158"/>
    <preprocessor id="moving-mean" name="Moving mean" category="Smoothing and derivatives"
        class="org.specwright.preprocess.internal.filters.MovingMean"
        description="Smooths with the mean of a moving window."/>
    <preprocessor id="moving-median" name="Moving median" category="Smoothing and derivatives"
        class="org.specwright.preprocess.internal.filters.MovingMedian"
        description="Removes spikes with the median of a moving window."/>
    <preprocessor id="fourier" name="Fourier low-pass" category="Smoothing and derivatives"
        class="org.specwright.preprocess.internal.filters.Fourier"
        description="Removes ripples shorter than a given period."/>
    <preprocessor id="wavelet" name="Wavelet filter" category="Smoothing and derivatives"
        class="org.specwright.preprocess.internal.filters.Wavelet"
        description="Removes noise by shrinking fine wavelet details, and on request the baseline."
        citation="Donoho and Johnstone, Biometrika 81 (1994) 425"/>
    <preprocessor id="splice" name="Splice correction" category="Scatter and baseline"
        class="org.specwright.preprocess.internal.Splice"
        description="Removes the jumps where one detector hands over to the next. It comes before any other step."/>
    <preprocessor id="snv" name="Standard normal variate (SNV)" category="Scatter and baseline"
        class="org.specwright.preprocess.internal.scatter.Snv"
        description="Gives each spectrum mean 0 and standard deviation 1. It usually follows a derivative."
        citation="Barnes, Dhanoa and Lister, Applied Spectroscopy 43 (1989) 772">
      <variant stage="scatter"/>
    </preprocessor>
    <preprocessor id="detrend" name="Detrend" category="Scatter and baseline"
        class="org.specwright.preprocess.internal.scatter.Detrend"
        description="Subtracts a quadratic from each spectrum. It usually follows SNV."
        citation="Barnes, Dhanoa and Lister, Applied Spectroscopy 43 (1989) 772">
      <variant stage="baseline"/>
    </preprocessor>
    <preprocessor id="msc" name="Multiplicative scatter correction (MSC)" category="Scatter and baseline"
        class="org.specwright.preprocess.internal.scatter.Msc"
        description="Matches the offset and scale of each spectrum to the mean calibration spectrum."
        citation="Geladi, MacDougall and Martens, Applied Spectroscopy 39 (1985) 491">
      <!-- A derivative can be unlike the mean one, and MSC then divides by nearly zero. -->
      <variant stage="scatter" without="filter"/>
    </preprocessor>
    <preprocessor id="emsc" name="Extended MSC" category="Scatter and baseline"
        class="org.specwright.preprocess.internal.scatter.Emsc"
        description="MSC that also removes a polynomial baseline."
        citation="Martens and Stark, Journal of Pharmaceutical and Biomedical Analysis 9 (1991) 625"/>
    <preprocessor id="fir" name="Moving-window MSC (FIR)" category="Scatter and baseline"
        class="org.specwright.preprocess.internal.scatter.Fir"
        description="MSC in a moving window, for scatter that changes along the axis."
        citation="Blank, Sum, Brown and Monfre, Analytical Chemistry 68 (1996) 2987"/>
    <preprocessor id="normalize" name="Normalise" category="Scatter and baseline"
        class="org.specwright.preprocess.internal.scatter.Normalize"
        description="Divides each spectrum by its sum, its length or its largest value."/>
    <preprocessor id="baseline" name="Baseline removal" category="Scatter and baseline"
        class="org.specwright.preprocess.internal.filters.Baseline"
        description="Subtracts a smooth curve that runs under the bands, found by asymmetric least squares."
        citation="Eilers and Boelens, Baseline correction with asymmetric least squares smoothing (2005)"/>
    <preprocessor id="range" name="Ranges" category="Axis"
        class="org.specwright.preprocess.internal.KeepRanges"
        description="Keeps parts of the axis. It usually comes last."/>
    <preprocessor id="bin" name="Block mean" category="Axis"
        class="org.specwright.preprocess.internal.Bin"
        description="Replaces each block of points by its mean, which leaves fewer points."/>
    <preprocessor id="resample" name="Resample" category="Axis"
        class="org.specwright.preprocess.internal.Resample"
        description="Puts the spectra on an even axis, in the same unit or another."/>
    <preprocessor id="absorbance" name="Absorbance" category="Signal"
        class="org.specwright.preprocess.internal.Absorbance"
        description="Converts transmittance or reflectance to absorbance, log(1/T) or log(1/R).">
      <variant stage="signal" signals="transmittance reflectance"/>
    </preprocessor>
    <preprocessor id="kubelka-munk" name="Kubelka-Munk" category="Signal"
        class="org.specwright.preprocess.internal.KubelkaMunk"
        description="Converts diffuse reflectance to (1 − R)² / 2R."
        citation="Kubelka and Munk, Zeitschrift für technische Physik 12 (1931) 593"/>
    <preprocessor id="log" name="Logarithm" category="Signal"
        class="org.specwright.preprocess.internal.Logarithm"
        description="Takes the logarithm to base 10."/>
    <preprocessor id="center" name="Centre" category="Scaling of variables"
        class="org.specwright.preprocess.internal.VariableScaling$Center"
        description="Subtracts the calibration mean of each variable. PCA and the regression methods do this themselves."/>
    <preprocessor id="scale" name="Scale" category="Scaling of variables"
        class="org.specwright.preprocess.internal.VariableScaling$Scale"
        description="Divides each variable by its standard deviation in the calibration set.">
      <variant stage="scaling"/>
    </preprocessor>
    <preprocessor id="autoscale" name="Autoscale" category="Scaling of variables"
        class="org.specwright.preprocess.internal.VariableScaling$Autoscale"
        description="Gives each variable mean 0 and standard deviation 1 in the calibration set."/>
    <preprocessor id="range-scale" name="Scale by range" category="Scaling of variables"
        class="org.specwright.preprocess.internal.VariableScaling$RangeScale"
        description="Makes each variable run from 0 to 1 in the calibration set."/>
    <preprocessor id="drop-rows" name="Drop incomplete spectra" category="Missing values"
        class="org.specwright.preprocess.internal.missing.DropRows"
        description="Leaves out each spectrum that lacks a value."/>
    <preprocessor id="drop-columns" name="Drop incomplete points" category="Missing values"
        class="org.specwright.preprocess.internal.missing.DropColumns"
        description="Leaves out each point at which a calibration spectrum lacks its value."/>
    <preprocessor id="fill-mean" name="Fill with the mean" category="Missing values"
        class="org.specwright.preprocess.internal.missing.FillMean"
        description="Fills a missing value with the calibration mean at its point."/>
    <preprocessor id="fill-nearest" name="Fill from nearest spectra" category="Missing values"
        class="org.specwright.preprocess.internal.missing.FillNearest"
        description="Fills a missing value from the most similar calibration spectra, weighted by closeness."
        citation="Troyanskaya and others, Bioinformatics 17 (2001) 520"/>
    <preprocessor id="fill-svd" name="Fill by iterated SVD" category="Missing values"
        class="org.specwright.preprocess.internal.missing.FillSvd"
        description="Fills a missing value from the principal components of the calibration set."
        citation="Troyanskaya and others, Bioinformatics 17 (2001) 520"/>
  </extension>
</plugin>
