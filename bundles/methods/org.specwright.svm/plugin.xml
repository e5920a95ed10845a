<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.core.classifiers">
    <classifier id="svm" name="SVM" class="org.specwright.svm.internal.Svm"
        description="A support vector machine for each product against the rest, and a one-class machine that keeps foreign spectra out."
        citation="C.-C. Chang and C.-J. Lin, ACM Transactions on Intelligent Systems and Technology 2 (2011) 27"/>
    <classifier id="one-class-svm" name="One-class SVM" class="org.specwright.svm.internal.OneClassSvm"
        description="Draws a boundary around the good samples, and fails whatever lies outside."
        citation="B. Schölkopf et al., Neural Computation 13 (2001) 1443"/>
  </extension>
</plugin>
