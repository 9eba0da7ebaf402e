<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- This bundle changes the whole workbench, so it is in the IDE and not on the update site. -->
<plugin>
  <extension id="ide" point="org.eclipse.core.runtime.products">
    <product name="MOMIP" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="MOMIP"/>
      <property name="windowImages" value="icons/momip-16.svg,icons/momip-128.svg"/>
      <property name="aboutImage" value="icons/momip-128.svg"/>
      <property name="aboutText" value="MOMIP&#10;&#10;Finds the Pareto front of a mixed-integer nonlinear model, and proves that nothing is missing.&#10;&#10;Built on Eclipse. THIRD-PARTY-NOTICES.md lists the software of others that it includes."/>
      <property name="preferenceCustomization" value="defaults.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <!-- A table opens within the IDE, in the encoding that the loader reads, so that its faults show and can be mended. -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.momip.ui.product.table" name="CSV Table" base-type="org.eclipse.core.runtime.text"
        file-extensions="csv,tsv" default-charset="UTF-8"
        describer="org.momip.ui.editor/org.momip.ui.editor.internal.files.EncodingDescriber"/>
  </extension>
  <!-- The Generic Editor would offer a fix for each marker in a table, and has none. -->
  <extension point="org.eclipse.ui.editors">
    <editor id="org.momip.ui.product.tableEditor" name="Table Text Editor" default="true"
        icon="platform:/plugin/org.momip.ui.editor/icons/table.svg"
        class="org.eclipse.ui.editors/org.eclipse.ui.editors.text.TextEditor"
        contributorClass="org.eclipse.ui.editors/org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.momip.ui.product.table"/>
    </editor>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.momip.ui.product.internal.FirstStart"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.momip.ui.product.internal.PluginFolder"/>
  </extension>

  <extension point="org.eclipse.ui.helpSupport">
    <config class="org.momip.ui.product.internal.ManualAsHelp"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F1" commandId="org.momip.ui.help.open" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <!-- Never enabled: hides what comes with the platform and has no use for a model. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.momip.ui.product.programming" name="Tools for programmers"/>
    <activityPatternBinding activityId="org.momip.ui.product.programming" pattern="org\.eclipse\.team\.ui/.*"/>
    <activityPatternBinding activityId="org.momip.ui.product.programming" pattern="org\.eclipse\.ltk\.ui\.refactoring/.*\.page"/>
    <activityPatternBinding activityId="org.momip.ui.product.programming"
        pattern="org\.eclipse\.debug\.ui/.*(View|Perspective|Breakpoints|ViewManagementPreferencePage|PerspectivePreferencePage)"/>
    <activityPatternBinding activityId="org.momip.ui.product.programming"
        pattern="org\.eclipse\.debug\.ui/.*(DebugLast|OpenDebugConfigurations|contextualLaunch\.(debug|profile)\.submenu)"/>
    <activityPatternBinding activityId="org.momip.ui.product.programming"
        pattern=".*/org\.eclipse\.ui\.(wizards\.new\.project|resourcePerspective|views\.(TaskList|AllMarkersView|PropertySheet))"/>
    <activityPatternBinding activityId="org.momip.ui.product.programming"
        pattern=".*/org\.eclipse\.ui\.preferencePages\.(BuildOrder|General\.LinkHandlers|Startup\.Workspaces)"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.momip.ui.perspective">
      <hiddenMenuItem id="project"/>
      
      <hiddenMenuItem id="org.eclipse.debug.internal.ui.actions.DebugDropDownAction"/>
      <hiddenMenuItem id="org.eclipse.debug.internal.ui.actions.DebugHistoryMenuAction"/>
      <hiddenMenuItem id="org.eclipse.debug.internal.ui.actions.DebugWithConfigurationAction"/>
      <hiddenToolBarItem id="org.eclipse.debug.internal.ui.actions.DebugDropDownAction"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.actionSet.annotationNavigation"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.actionSet.presentation"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoNextEditPosition"/>
      <hiddenToolBarItem id="org.eclipse.ui.edit.text.gotoLastEditPosition"/>
      <hiddenToolBarItem id="pinEditor"/>
    </perspectiveExtension>
  </extension>
</plugin>
