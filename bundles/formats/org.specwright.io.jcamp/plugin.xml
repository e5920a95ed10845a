<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.specwright.core.readers">
    <reader id="jcamp" name="JCAMP-DX" category="Exchange formats"
        class="org.specwright.io.jcamp.internal.JcampReader"
        description="Reads JCAMP-DX in every compression, with one block, linked blocks or NTUPLES."/>
  </extension>
  <extension point="org.specwright.core.writers">
    <writer id="jcamp" name="JCAMP-DX" category="Exchange formats"
        class="org.specwright.io.jcamp.internal.JcampWriter"
        description="Writes a block for each spectrum, with every digit and every column."/>
  </extension>
</plugin>
