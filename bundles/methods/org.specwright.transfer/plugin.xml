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
    <transfer id="global" name="Global model" class="org.specwright.transfer.internal.Global"
        description="Fits the model again with the second instrument's spectra among the calibration rows."/>
  </extension>
  <extension point="org.specwright.core.preprocessors">
    <preprocessor id="osc" name="Orthogonal signal correction" category="Scatter and baseline"
        class="org.specwright.transfer.internal.OscStep"
        description="Removes the largest variation that has no bearing on the property."
        citation="Fearn, Chemometrics and Intelligent Laboratory Systems 50 (2000) 47"/>
  </extension>
</plugin>
