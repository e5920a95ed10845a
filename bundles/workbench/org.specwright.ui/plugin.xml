<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.specwright.ui.internal.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.specwright.ui.application" name="Specwright">
      <property name="appName" value="Specwright"/>
      <property name="windowImages" value="icons/logo.svg"/>
      <property name="cssTheme" value="org.specwright.ui.light"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.specwright.ui.light" label="Light" basestylesheeturi="css/light.css"/>
    <theme id="org.specwright.ui.dark" label="Dark" basestylesheeturi="css/dark.css" os="linux"/>
    <theme id="org.specwright.ui.dark" label="Dark" basestylesheeturi="css/dark.css" os="macosx"/>
    <theme id="org.specwright.ui.dark" label="Dark" basestylesheeturi="css/dark-windows.css" os="win32"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.specwright.ui.perspectives.explore" name="Explore" icon="icons/explore.svg"
                 class="org.specwright.ui.internal.Layout">
      <description>Look at the spectra and reference values, find outliers, and mark which samples validate.</description>
    </perspective>
    <perspective id="org.specwright.ui.perspectives.model" name="Model" icon="icons/model.svg"
                 class="org.specwright.ui.internal.Layout">
      <description>Choose a property, pretreatments and a method. The figures and plots follow every change.</description>
    </perspective>
    <perspective id="org.specwright.ui.perspectives.validate" name="Validate" icon="icons/validate.svg"
                 class="org.specwright.ui.internal.Layout">
      <description>Compare models, test them on new samples, write the report, and publish for routine use.</description>
    </perspective>
    <perspective id="org.specwright.ui.perspectives.transfer" name="Transfer" icon="icons/transfer.svg"
                 class="org.specwright.ui.internal.Layout">
      <description>Move a model to a second instrument, and see which method does that best.</description>
    </perspective>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <!-- The other perspectives keep an editor active that nobody can see. -->
    <definition id="org.specwright.ui.editorsInSight">
      <with variable="activeWorkbenchWindow.activePerspective"><test property="org.specwright.ui.showsEditors"/></with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.specwright.ui.perspectives.explore" editorOnboardingImage="icons/logo.svg"
                          editorOnboardingText="Import spectra, or open a data set in the project tree.">
      <editorOnboardingCommand id="org.specwright.ui.import"/>
      <editorOnboardingCommand id="org.specwright.ui.openProject"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.specwright.ui.perspectives.model" editorOnboardingImage="icons/logo.svg"
                          editorOnboardingText="Start a model on a data set, or open one in the project tree.">
      <editorOnboardingCommand id="org.specwright.ui.newModel"/>
      <editorOnboardingCommand id="org.specwright.ui.import"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.specwright.ui.perspectives.validate" editorOnboardingImage="icons/logo.svg"
                          editorOnboardingText="Select a model in the project tree, then choose Validate.">
      <editorOnboardingCommand id="org.specwright.ui.show.validate"/>
      <editorOnboardingCommand id="org.specwright.ui.newModel"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.specwright.ui.perspectives.transfer" editorOnboardingImage="icons/logo.svg"
                          editorOnboardingText="Select a model in the project tree, then choose Transfer.">
      <editorOnboardingCommand id="org.specwright.ui.show.transfer"/>
      <editorOnboardingCommand id="org.specwright.ui.import"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.specwright.ui.fixed" name="Views that fill a perspective"/>
    <view id="org.specwright.ui.views.project" name="Project" icon="icons/folder.svg" class="org.specwright.ui.internal.ProjectView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.specwright.ui.editors.welcome" name="Welcome" icon="icons/home.svg" class="org.specwright.ui.internal.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.specwright.ui.inputs" class="org.specwright.ui.internal.Inputs"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.specwright.ui.import" name="Import Spectra">
      <commandParameter id="paths" name="Files and folders" optional="true"/>
    </command>
    <command id="org.specwright.ui.newModel" name="New Model">
      <commandParameter id="dataSet" name="Data set" optional="true"/>
    </command>
    <command id="org.specwright.ui.newProfile" name="New Profile">
      <commandParameter id="dataSet" name="Data set" optional="true"/>
    </command>
    <command id="org.specwright.ui.newProject" name="New Project"/>
    <command id="org.specwright.ui.openProject" name="Open Project"/>
    <command id="org.specwright.ui.openExample" name="Open the Example"/>
    <command id="org.specwright.ui.renameProject" name="Rename Project"/>
    <command id="org.specwright.ui.save" name="Save"/>
    <command id="org.specwright.ui.saveAll" name="Save All"/>
    <command id="org.specwright.ui.undo" name="Undo"/>
    <command id="org.specwright.ui.redo" name="Redo"/>
    <command id="org.specwright.ui.rename" name="Rename"/>
    <command id="org.specwright.ui.delete" name="Delete"/>
    <command id="org.specwright.ui.duplicate" name="Duplicate Model"/>
    <command id="org.specwright.ui.show.explore" name="Explore"/>
    <command id="org.specwright.ui.show.model" name="Model"/>
    <command id="org.specwright.ui.show.validate" name="Validate"/>
    <command id="org.specwright.ui.show.transfer" name="Transfer"/>
    <command id="org.specwright.ui.history" name="History"/>
    <command id="org.specwright.ui.backUp" name="Back Up"/>
    <command id="org.specwright.ui.restoreBackup" name="Restore a Backup"/>
    <command id="org.specwright.ui.dailyBackup" name="Daily Backup"/>
    <command id="org.specwright.ui.salvage" name="Salvage a Project"/>
    <command id="org.specwright.ui.verify" name="Verify"/>
    <command id="org.specwright.ui.exportTrail" name="Export Trail"/>
    <command id="org.specwright.ui.control" name="Control"/>
    <command id="org.specwright.ui.accounts" name="Edit Accounts"/>
    <command id="org.specwright.ui.changePassword" name="Change Password"/>
    <command id="org.specwright.ui.lock" name="Lock or Change User"/>
    <command id="org.specwright.ui.sign" name="Sign"/>
    <command id="org.specwright.ui.darkTheme" name="Dark Theme"/>
    <command id="org.specwright.ui.resetLayout" name="Reset Layout"/>
    <command id="org.specwright.ui.preferences" name="Preferences"/>
    <command id="org.specwright.ui.welcome" name="Welcome"/>
    <command id="org.specwright.ui.about" name="About Specwright"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.specwright.ui.keys" name="Specwright"/>
    <key sequence="M1+M2+N" commandId="org.specwright.ui.newProject" schemeId="org.specwright.ui.keys"/>
    <key sequence="M1+O" commandId="org.specwright.ui.openProject" schemeId="org.specwright.ui.keys"/>
    <key sequence="M1+I" commandId="org.specwright.ui.import" schemeId="org.specwright.ui.keys"/>
    <key sequence="M1+N" commandId="org.specwright.ui.newModel" schemeId="org.specwright.ui.keys"/>
    <key sequence="M1+S" commandId="org.specwright.ui.save" schemeId="org.specwright.ui.keys"/>
    <key sequence="M1+M2+S" commandId="org.specwright.ui.saveAll" schemeId="org.specwright.ui.keys"/>
    <key sequence="M1+Z" commandId="org.specwright.ui.undo" schemeId="org.specwright.ui.keys"/>
    <key sequence="M1+Y" commandId="org.specwright.ui.redo" schemeId="org.specwright.ui.keys"/>
    <key sequence="M1+M2+Z" commandId="org.specwright.ui.redo" schemeId="org.specwright.ui.keys"/>
    <key sequence="M1+1" commandId="org.specwright.ui.show.explore" schemeId="org.specwright.ui.keys"/>
    <key sequence="M1+2" commandId="org.specwright.ui.show.model" schemeId="org.specwright.ui.keys"/>
    <key sequence="M1+3" commandId="org.specwright.ui.show.validate" schemeId="org.specwright.ui.keys"/>
    <key sequence="M1+4" commandId="org.specwright.ui.show.transfer" schemeId="org.specwright.ui.keys"/>
    <key sequence="M1+H" commandId="org.specwright.ui.history" schemeId="org.specwright.ui.keys"/>
    <key sequence="M1+W" commandId="org.eclipse.ui.file.close" schemeId="org.specwright.ui.keys"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.specwright.ui.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <command commandId="org.specwright.ui.newProject" label="New Project…" mnemonic="N" icon="icons/add.svg"/>
        <command commandId="org.specwright.ui.openProject" label="Open Project…" mnemonic="O" icon="icons/folder.svg"/>
        <menu id="recent" label="Recent Projects" mnemonic="R">
          <dynamic id="org.specwright.ui.recent" class="org.specwright.ui.internal.RecentProjects"/>
        </menu>
        <command commandId="org.specwright.ui.renameProject" label="Rename Project…" mnemonic="P"/>
        <menu id="records" label="Records" mnemonic="d">
          <command commandId="org.specwright.ui.backUp" label="Back Up…" mnemonic="B"/>
          <command commandId="org.specwright.ui.restoreBackup" label="Restore a Backup…" mnemonic="R"/>
          <command commandId="org.specwright.ui.dailyBackup" label="Daily Backup…" mnemonic="D"/>
          <command commandId="org.specwright.ui.salvage" label="Salvage a Project…" mnemonic="S"/>
          <command commandId="org.specwright.ui.verify" label="Verify…" mnemonic="V"/>
          <command commandId="org.specwright.ui.exportTrail" label="Export Trail…" mnemonic="E"/>
        </menu>
        <menu id="accounts" label="Accounts" mnemonic="u">
          <command commandId="org.specwright.ui.control" label="Control…" mnemonic="C"/>
          <command commandId="org.specwright.ui.accounts" label="Edit Accounts…" mnemonic="E"/>
          <command commandId="org.specwright.ui.changePassword" label="Change Password…" mnemonic="P"/>
          <command commandId="org.specwright.ui.lock" label="Lock or Change User" mnemonic="L"/>
        </menu>
        <separator name="import" visible="true"/>
        <command commandId="org.specwright.ui.import" label="Import Spectra…" mnemonic="I" icon="icons/import.svg"/>
        <separator name="export" visible="true"/>
        <separator name="save" visible="true"/>
        <command commandId="org.specwright.ui.save" label="Save" mnemonic="S" icon="icons/save.svg"/>
        <command commandId="org.specwright.ui.saveAll" label="Save All" mnemonic="A"/>
        <command commandId="org.eclipse.ui.file.close" label="Close Editor" mnemonic="C"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.specwright.ui.preferences" label="Preferences…" mnemonic="f"/>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="Quit" mnemonic="Q"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <command commandId="org.specwright.ui.undo" label="Undo" mnemonic="U" icon="icons/undo.svg"/>
        <command commandId="org.specwright.ui.redo" label="Redo" mnemonic="R" icon="icons/redo.svg"/>
        <separator name="item" visible="true"/>
        <command commandId="org.specwright.ui.rename" label="Rename…" mnemonic="n" icon="icons/rename.svg"/>
        <command commandId="org.specwright.ui.delete" label="Delete…" mnemonic="D" icon="icons/deleted.svg"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="data" label="Data" mnemonic="D">
        <command commandId="org.specwright.ui.import" label="Import Spectra…" mnemonic="I" icon="icons/import.svg"/>
        <separator name="additions" visible="true"/>
        <separator name="use" visible="true"/>
      </menu>
      <menu id="model" label="Model" mnemonic="M">
        <command commandId="org.specwright.ui.newModel" label="New Model…" mnemonic="N" icon="icons/new-model.svg"/>
        <command commandId="org.specwright.ui.duplicate" label="Duplicate Model" mnemonic="D" icon="icons/copy.svg"/>
        <separator name="additions" visible="true"/>
        <separator name="upkeep" visible="true"/>
        <separator name="use" visible="true"/>
        <separator name="records" visible="true"/>
        <command commandId="org.specwright.ui.sign" label="Sign…" mnemonic="g"/>
      </menu>
      <menu id="view" label="View" mnemonic="V">
        <command commandId="org.specwright.ui.show.explore" label="Explore" mnemonic="E" icon="icons/explore.svg"/>
        <command commandId="org.specwright.ui.show.model" label="Model" mnemonic="M" icon="icons/model.svg"/>
        <command commandId="org.specwright.ui.show.validate" label="Validate" mnemonic="V" icon="icons/validate.svg"/>
        <command commandId="org.specwright.ui.show.transfer" label="Transfer" mnemonic="T" icon="icons/transfer.svg"/>
        <separator name="perspectives"/>
        <dynamic id="org.specwright.ui.perspectives" class="org.specwright.ui.internal.MenuLists$FurtherPerspectives"/>
        <separator name="views" visible="true"/>
        <menu id="showView" label="Show View" mnemonic="S">
          <dynamic id="org.specwright.ui.views" class="org.specwright.ui.internal.MenuLists$Views"/>
        </menu>
        <menu id="openEditors" label="Open Editors" mnemonic="O">
          <dynamic id="org.specwright.ui.editors" class="org.specwright.ui.internal.MenuLists$OpenEditors"/>
        </menu>
        <command commandId="org.specwright.ui.history" label="History" mnemonic="H" icon="icons/history.svg"/>
        <separator name="additions"/>
        <separator name="look" visible="true"/>
        <command commandId="org.specwright.ui.darkTheme" label="Dark Theme" mnemonic="D" style="toggle"/>
        <command commandId="org.specwright.ui.resetLayout" label="Reset Layout" mnemonic="R"/>
      </menu>
      <separator name="additions"/>
      <menu id="help" label="Help" mnemonic="H">
        <separator name="manual"/>
        <command commandId="org.specwright.ui.welcome" label="Welcome" mnemonic="W" icon="icons/home.svg"/>
        <command commandId="org.specwright.ui.openExample" label="Open the Example" mnemonic="E"/>
        <separator name="plugins" visible="true"/>
        <separator name="additions"/>
        <separator name="about" visible="true"/>
        <command commandId="org.specwright.ui.about" label="About Specwright" mnemonic="A"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.specwright.ui.toolbar">
        <separator name="start" visible="true"/>
        <command commandId="org.specwright.ui.import" label="Import" icon="icons/import.svg" mode="FORCE_TEXT" tooltip="Import spectra"/>
        <command commandId="org.specwright.ui.newModel" label="New Model" icon="icons/new-model.svg" mode="FORCE_TEXT"/>
        <separator name="edit" visible="true"/>
        <command commandId="org.specwright.ui.save" label="Save" icon="icons/save.svg"/>
        <command commandId="org.specwright.ui.undo" label="Undo" icon="icons/undo.svg"/>
        <command commandId="org.specwright.ui.redo" label="Redo" icon="icons/redo.svg"/>
        <separator name="work" visible="true"/>
        <separator name="additions"/>
      </toolbar>
      <separator name="additions"/>
    </menuContribution>
  </extension>
  <extension-point id="itemEditors" name="Editors of items" schema="schema/itemEditors.exsd"/>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.specwright.ui.editorsInSight" namespace="org.specwright.ui" properties="showsEditors"
        type="java.lang.Object" class="org.specwright.ui.internal.EditorsInSight"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.specwright.project.Item" class="org.specwright.ui.internal.ItemAdapters">
      <adapter type="org.specwright.ui.parts.ProjectItem"/>
    </factory>
  </extension>
</plugin>
