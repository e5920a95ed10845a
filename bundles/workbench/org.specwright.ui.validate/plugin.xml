<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.specwright.ui.editors.validation" name="Validation" icon="platform:/plugin/org.specwright.ui/icons/validate.svg"
        class="org.specwright.ui.validate.internal.ValidationEditor"/>
    <editor id="org.specwright.ui.editors.validation.classes" name="Validation of Classes"
        icon="platform:/plugin/org.specwright.ui/icons/validate.svg" class="org.specwright.ui.validate.internal.ClassValidationEditor"/>
    <editor id="org.specwright.ui.editors.validation.profile" name="Validation of a Profile" icon="platform:/plugin/org.specwright.ui/icons/validate.svg"
        class="org.specwright.ui.validate.internal.ProfileValidationEditor"/>
  </extension>
  <extension point="org.specwright.ui.itemEditors">
    <editor id="org.specwright.ui.editors.validation" items="model published" purposes="quantification"
        perspective="org.specwright.ui.perspectives.validate"/>
    <editor id="org.specwright.ui.editors.validation.classes" items="model published" purposes="identification qualification"
        perspective="org.specwright.ui.perspectives.validate"/>
    <editor id="org.specwright.ui.editors.validation.profile" items="profile published" purposes="profile"
        perspective="org.specwright.ui.perspectives.validate"/>
  </extension>
</plugin>
