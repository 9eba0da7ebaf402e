<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <category id="org.momip.ui.results.views" name="MOMIP"/>
    <view id="org.momip.ui.results.front" name="Pareto Front" icon="icons/front.png"
        category="org.momip.ui.results.views" class="org.momip.ui.results.internal.view.FrontView"/>
  </extension>
  <!-- Bound to no name: ResultAssociation offers it for the files that hold a result. -->
  <extension point="org.eclipse.ui.editors">
    <editor id="org.momip.ui.results.open" name="Pareto Front" icon="icons/front.png"
        launcher="org.momip.ui.results.internal.view.ResultOpener"/>
  </extension>
  <extension point="org.eclipse.ui.ide.editorAssociationOverride">
    <editorAssociationOverride id="org.momip.ui.results.association"
        class="org.momip.ui.results.internal.files.ResultAssociation"/>
  </extension>
</plugin>
