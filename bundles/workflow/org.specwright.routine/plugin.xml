<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="destinations" name="Destinations of results" schema="schema/destinations.exsd"/>
</plugin>
