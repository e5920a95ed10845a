<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.specwright.headless.feature" label="Specwright calculations and command line" version="0.1.0.qualifier" provider-name="Specwright">
  <plugin id="org.specwright.core" version="0.0.0"/>
  <plugin id="org.specwright.io" version="0.0.0"/>
  <plugin id="org.specwright.linalg" version="0.0.0"/>
  <plugin id="org.specwright.model" version="0.0.0"/>
  <plugin id="org.specwright.plot" version="0.0.0"/>
  <plugin id="org.specwright.io.jcamp" version="0.0.0"/>
  <plugin id="org.specwright.io.matlab" version="0.0.0"/>
  <plugin id="org.specwright.io.table" version="0.0.0"/>
  <plugin id="org.specwright.io.vendor" version="0.0.0"/>
  <plugin id="org.specwright.ensemble" version="0.0.0"/>
  <plugin id="org.specwright.kernel" version="0.0.0"/>
  <plugin id="org.specwright.local" version="0.0.0"/>
  <plugin id="org.specwright.mlr" version="0.0.0"/>
  <plugin id="org.specwright.pca" version="0.0.0"/>
  <plugin id="org.specwright.pls" version="0.0.0"/>
  <plugin id="org.specwright.preprocess" version="0.0.0"/>
  <plugin id="org.specwright.sampling" version="0.0.0"/>
  <plugin id="org.specwright.selection" version="0.0.0"/>
  <plugin id="org.specwright.svm" version="0.0.0"/>
  <plugin id="org.specwright.transfer" version="0.0.0"/>
  <plugin id="org.specwright.instrument" version="0.0.0"/>
  <plugin id="org.specwright.instrument.simulator" version="0.0.0"/>
  <plugin id="org.specwright.calibration" version="0.0.0"/>
  <plugin id="org.specwright.example" version="0.0.0"/>
  <plugin id="org.specwright.explore" version="0.0.0"/>
  <plugin id="org.specwright.project" version="0.0.0"/>
  <plugin id="org.specwright.report" version="0.0.0"/>
  <plugin id="org.specwright.routine" version="0.0.0"/>
  <plugin id="org.specwright.search" version="0.0.0"/>
  <plugin id="org.specwright.standardisation" version="0.0.0"/>
  <plugin id="org.specwright.cli" version="0.0.0"/>
  <plugin id="org.specwright.cli.syntax" version="0.0.0"/>
  <plugin id="org.specwright.launcher" version="0.0.0"/>
  <plugin id="org.specwright.library" version="0.0.0"/>
  <plugin id="org.specwright.plugins" version="0.0.0"/>
  <!-- Required libraries come by themselves. These are fragments, services and optional imports, which do not. -->
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-io" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="slf4j.nop" version="0.0.0"/>
  <plugin id="io.jhdf" version="0.0.0"/>
  <plugin id="org.bytedeco.openblas" version="0.0.0"/>
  <plugin id="org.bytedeco.javacpp.linux-x86_64" os="linux" arch="x86_64" version="0.0.0"/>
  <plugin id="org.bytedeco.openblas.linux.x86_64" os="linux" arch="x86_64" version="0.0.0"/>
</feature>
