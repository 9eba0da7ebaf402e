<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.momip.ui.launch.solve" name="MOMIP Solve" modes="run"
        delegate="org.momip.ui.launch.internal.run.SolveDelegate"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.momip.ui.launch.solve.image" configTypeID="org.momip.ui.launch.solve"
        icon="icons/solve.svg"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.momip.ui.launch.solve.tabs" type="org.momip.ui.launch.solve"
        class="org.momip.ui.launch.internal.dialog.SolveTabGroup"
        description="Find a model's Pareto front, with a proof that nothing better was missed"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.momip.ui.launch.shortcut" label="MOMIP Solve" modes="run" icon="icons/solve.svg"
        class="org.momip.ui.launch.internal.SolveShortcut">
      <configurationType id="org.momip.ui.launch.solve"/>
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="org.eclipse.core.resources.contentTypeId" args="kindOf" value="org.momip.ui.editor.model"/>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
  </extension>

  <extension point="org.eclipse.debug.ui.consoleLineTrackers">
    <consoleLineTracker id="org.momip.ui.launch.links" processType="org.momip.ui.launch.solve"
        class="org.momip.ui.launch.internal.run.ConsoleLinks"/>
  </extension>

  <extension id="org.momip.ui.launch.conflict" name="MOMIP Conflict" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.momip.ui.launch.solveModel" name="Solve" categoryId="org.eclipse.debug.ui.category.run"
        description="Solve the selected model, or the one in the editor"
        defaultHandler="org.momip.ui.launch.internal.SolveHandler"/>
    <command id="org.momip.ui.launch.stop" name="Stop Solving" categoryId="org.eclipse.debug.ui.category.run"
        description="Stop every solve, and keep its points and bounds"
        defaultHandler="org.momip.ui.launch.internal.StopHandler"/>
    <command id="org.momip.ui.launch.refine" name="Refine a Front (for the Pareto Front view)"
        defaultHandler="org.momip.ui.launch.internal.RefineHandler"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.momip.ui.launch.internal.StopButtonStartup"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.momip.ui.launch.toolbar" label="MOMIP">
        <command id="org.momip.ui.launch.solveButton" commandId="org.momip.ui.launch.solveModel" icon="icons/solve.svg"
            label="Solve" mode="FORCE_TEXT" tooltip="Solve the model"/>
        <command id="org.momip.ui.launch.stopButton" commandId="org.momip.ui.launch.stop" icon="icons/stop.svg"
            label="Stop" mode="FORCE_TEXT" tooltip="Stop solving, and keep what was found"/>
      </toolbar>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.momip.ui.launch.defaults" name="MOMIP" class="org.momip.ui.launch.internal.dialog.DefaultsPage"/>
  </extension>
</plugin>
