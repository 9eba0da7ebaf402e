<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.momip.feature" label="MOMIP" version="0.1.0.qualifier" provider-name="MOMIP">
  <description>Multiobjective mixed-integer nonlinear optimization: language, solver, built-in backends, editor, launcher and results view.</description>
  <plugin id="org.momip.core" version="0.0.0"/>
  <plugin id="org.momip.solver" version="0.0.0"/>
  <plugin id="org.momip.backend.builtin" version="0.0.0"/>
  <plugin id="org.momip.backend.gurobi" version="0.0.0"/>
  <plugin id="org.momip.model" version="0.0.0"/>
  <plugin id="org.momip.language" version="0.0.0"/>
  <plugin id="org.momip.exchange" version="0.0.0"/>
  <plugin id="org.momip.report" version="0.0.0"/>
  <plugin id="org.momip.language.ide" version="0.0.0"/>
  <plugin id="org.momip.ui.editor" version="0.0.0"/>
  <plugin id="org.momip.ui.launch" version="0.0.0"/>
  <plugin id="org.momip.ui.results" version="0.0.0"/>
  <plugin id="org.momip.ui.wizards" version="0.0.0"/>
  <plugin id="org.momip.ui.help" version="0.0.0"/>
</feature>
