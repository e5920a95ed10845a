<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.core.transfers">
    <transfer id="none" name="No transfer" class="org.specwright.transfer.internal.NoTransfer"
        description="Only resamples the spectra, and widens the intervals to the error that remains."/>
    <transfer id="slope-bias" name="Slope and bias" class="org.specwright.transfer.internal.SlopeBias"
        description="Corrects the results by a line, and tests whether that suffices."
        citation="Bouveresse et al., Analytical Chemistry 68 (1996) 982"/>
    <transfer id="ds" name="DS (direct standardisation)" class="org.specwright.transfer.internal.Ds"
        description="Computes each point of the first instrument from the whole spectrum of the second."
        citation="Wang, Veltkamp and Kowalski, Analytical Chemistry 63 (1991) 2750"/>
    <transfer id="pds" name="Piecewise DS (PDS)" class="org.specwright.transfer.internal.Pds"
        description="Computes each point of the first instrument from a window of the second."
        citation="Wang, Veltkamp and Kowalski, Analytical Chemistry 63 (1991) 2750"/>
    <transfer id="shenk-westerhaus" name="Shenk-Westerhaus" class="org.specwright.transfer.internal.ShenkWesterhaus"
        description="Corrects the wavelengths, and then the intensity of each point."
        citation="Shenk and Westerhaus, US patent 4866644"/>
    <transfer id="reverse-ds" name="Reverse DS" class="org.specwright.transfer.internal.ReverseDs"
        description="Moves the calibration set to the second instrument by DS, and fits the model again."
        citation="Lima and Borges, Journal of Near Infrared Spectroscopy 10 (2002) 269"/>
    <transfer id="reverse-pds" name="Reverse PDS" class="org.specwright.transfer.internal.ReversePds"
        description="Moves the calibration set to the second instrument by PDS, and fits the model again."
        citation="Lima and Borges, Journal of Near Infrared Spectroscopy 10 (2002) 269"/>
    <transfer id="osc" name="OSC (orthogonal signal correction)" class="org.specwright.transfer.internal.Osc"
        description="Removes what varies among the transfer spectra without bearing on the property, and fits the model again."
        citation="Wold et al., Chemometrics and Intelligent Laboratory Systems 44 (1998) 175"/>
    <transfer id="top" name="TOP (orthogonal projection)" class="org.specwright.transfer.internal.Top"
        description="Removes the directions in which the instruments differ, and fits the model again."
        citation="Andrew and Fearn, Chemometrics and Intelligent Laboratory Systems 72 (2004) 51"/>
    <transfer id="epo" name="EPO (external parameters)" class="org.specwright.transfer.internal.Epo"
        description="Removes the directions in which the same samples differ, as when dry and wet, and fits the model again."
        citation="Roger, Chauchard and Bellon-Maurel, Chemometrics and Intelligent Laboratory Systems 66 (2003) 191"/>
    <transfer id="wavelet" name="Wavelet DS/PDS" class="org.specwright.transfer.internal.WaveletHybrid"
        description="Standardises the coarse part of the spectra and their details apart."
        citation="Tan and Brown, Journal of Chemometrics 15 (2001) 647"/>
    <transfer id="msc" name="MSC (towards the first)" class="org.specwright.transfer.internal.Msc"
        description="Gives each spectrum the offset and slope of the first instrument's mean. It needs no samples in common."
        citation="Geladi, MacDougall and Martens, Applied Spectroscopy 39 (1985) 491"/>
    <transfer id="fir" name="FIR (MSC in a moving window)" class="org.specwright.transfer.internal.Fir"
        description="Gives each stretch of a spectrum the offset and slope of the first instrument's mean. It needs no samples in common."
        citation="Blank, Sum, Brown and Monfre, Analytical Chemistry 68 (1996) 2987"/>
    <transfer id="coral" name="CORAL (means and covariances)" class="org.specwright.transfer.internal.Coral"
        description="Gives the second instrument's spectra the mean and covariance of the first's. It needs no samples in common, but sets that are alike in composition."
        citation="Sun, Feng and Saenko, Proceedings of AAAI 30 (2016) 2058"/>
    <transfer id="global" name="Global model" class="org.specwright.transfer.internal.Global"
        description="Fits the model again with the second instrument's spectra among the calibration rows."/>
  </extension>
  <extension point="org.specwright.core.preprocessors">
    <preprocessor id="osc" name="Orthogonal signal correction" category="Scatter and baseline"
        class="org.specwright.transfer.internal.OscStep"
        description="Removes the largest variation that has no bearing on the property."
        citation="Fearn, Chemometrics and Intelligent Laboratory Systems 50 (2000) 47"/>
    <preprocessor id="epo" name="External parameter orthogonalisation" category="Scatter and baseline"
        class="org.specwright.transfer.internal.EpoStep"
        description="Removes the directions in which the spectra of one sample differ, as with moisture, temperature or the instrument."
        citation="Roger, Chauchard and Bellon-Maurel, Chemometrics and Intelligent Laboratory Systems 66 (2003) 191"/>
  </extension>
</plugin>
