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
</plugin>
