<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.specwright.workbench.feature" label="Specwright workbench" version="0.1.0.qualifier" provider-name="Specwright">
  <license url="https://www.eclipse.org/legal/epl-2.0/">SPDX-License-Identifier: EPL-2.0</license>
  <requires>
    <import feature="org.specwright.headless.feature"/>
  </requires>
  <!-- Required libraries come by themselves. These are fragments, services and optional imports, which do not. -->
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" ws="gtk" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.win32" ws="win32" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.aarch64" os="linux" ws="gtk" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.specwright.ui" version="0.0.0"/>
  <plugin id="org.specwright.ui.charts" version="0.0.0"/>
  <plugin id="org.specwright.ui.model" version="0.0.0"/>
  <plugin id="org.specwright.ui.profile" version="0.0.0"/>
  <plugin id="org.specwright.ui.search" version="0.0.0"/>
  <plugin id="org.specwright.ui.transfer" version="0.0.0"/>
  <plugin id="org.specwright.ui.validate" version="0.0.0"/>
  <plugin id="org.specwright.ui.editors" version="0.0.0"/>
  <plugin id="org.specwright.ui.imports" version="0.0.0"/>
  <plugin id="org.specwright.ui.instrument" version="0.0.0"/>
  <plugin id="org.specwright.ui.routine" version="0.0.0"/>
  <plugin id="org.specwright.ui.explore" version="0.0.0"/>
  <plugin id="org.specwright.ui.plugins" version="0.0.0"/>
  <plugin id="org.specwright.ui.help" version="0.0.0"/>
</feature>
