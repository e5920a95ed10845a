<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.core.selectors">
    <selector id="ipls" name="iPLS (intervals)" class="org.specwright.selection.internal.IntervalPls"
        description="The intervals of the axis on which PLS cross-validates best."
        citation="Nørgaard et al., Applied Spectroscopy 54 (2000) 413"/>
    <selector id="uve" name="UVE" class="org.specwright.selection.internal.Uve"
        description="Uninformative variable elimination: drops the variables whose PLS coefficients are no steadier than those of noise."
        citation="Centner et al., Analytical Chemistry 68 (1996) 3851"/>
    <selector id="jack-knife" name="Jack-knife" class="org.specwright.selection.internal.JackKnife"
        description="The variables whose PLS coefficients differ significantly from zero."
        citation="Martens and Martens, Food Quality and Preference 11 (2000) 5"/>
    <selector id="vip" name="VIP" class="org.specwright.selection.internal.Vip"
        description="Variable importance in projection: the variables that weigh most in the PLS components that explain the property."
        citation="Chong and Jun, Chemometrics and Intelligent Laboratory Systems 78 (2005) 103"/>
    <selector id="ga" name="Genetic algorithm" class="org.specwright.selection.internal.Genetic"
        description="Breeds small sets of variables for the least leave-one-out error of MLR."/>
    <selector id="annealing" name="Simulated annealing" class="org.specwright.selection.internal.Annealing"
        description="Changes a small set of variables at random, and takes ever fewer of the changes that make MLR worse."
        citation="Kirkpatrick, Gelatt and Vecchi, Science 220 (1983) 671"/>
    <selector id="exhaustive" name="Every small subset" class="org.specwright.selection.internal.Exhaustive"
        description="Tries all sets of up to a few variables, and keeps the one whose MLR errs least."/>
    <selector id="forward" name="Forward selection" class="org.specwright.selection.internal.Forward"
        description="Adds to an MLR equation the variable that explains most, while that is significant."/>
    <selector id="backward" name="Backward elimination" class="org.specwright.selection.internal.Backward"
        description="Drops from an MLR equation the variable that explains least, until all are significant."/>
    <selector id="stepwise" name="Stepwise selection" class="org.specwright.selection.internal.Stepwise"
        description="Forward selection that drops variables again when they are no longer significant."/>
    <selector id="spa" name="SPA (projections)" class="org.specwright.selection.spa.Spa"
        description="Successive projections: a few variables that are as little collinear as possible, meant for MLR."
        citation="Araújo et al., Chemometrics and Intelligent Laboratory Systems 57 (2001) 65"/>
    <selector id="fspa" name="fSPA (filtered SPA)" class="org.specwright.selection.spa.FilteredSpa"
        description="SPA on the variables that correlate with the property, meant for MLR."
        citation="Canova, dissertation, Universidade Federal do Rio Grande do Sul (2023)"/>
  </extension>
  <extension point="org.specwright.core.transfers">
    <transfer id="robust-annealing" name="Robust annealing" class="org.specwright.selection.internal.RobustAnnealing"
        description="Chooses by simulated annealing a few variables that predict well on both instruments, and fits an MLR to them."
        citation="Swierenga et al., Chemometrics and Intelligent Laboratory Systems 41 (1998) 237"/>
    <transfer id="robust-spa" name="Robust SPA" class="org.specwright.selection.spa.RobustSpa"
        description="MLR on a few variables that predict well on both instruments."
        citation="Honorato et al., Chemometrics and Intelligent Laboratory Systems 76 (2005) 65"/>
  </extension>
</plugin>
