<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.core.classifiers">
    <classifier id="correlation" name="Correlation" class="org.specwright.matching.internal.Correlation" yields="true"
        description="Ranks the products by how well their best library spectrum correlates. One spectrum of each is enough."/>
    <classifier id="mahalanobis" name="Mahalanobis distance" class="org.specwright.matching.internal.Mahalanobis" yields="true"
        description="Ranks the products by the distance to their means, in which the variation within products counts little. One spectrum of each is enough."
        citation="H. L. Mark and D. Tunnell, Analytical Chemistry 57 (1985) 1449"/>
  </extension>
</plugin>
