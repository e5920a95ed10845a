<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="com.example.lab.feature"><category name="lab"/></feature>
  <category-def name="lab" label="Example laboratory"/>
</site>
