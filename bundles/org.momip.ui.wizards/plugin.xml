<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.momip.ui.perspective" name="MOMIP" icon="icons/perspective.svg"
        class="org.momip.ui.wizards.internal.ModellingPerspective">
      <description>Write a model, solve it, and choose a design from its Pareto front.</description>
    </perspective>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.momip.ui.perspective"
        editorOnboardingText="Open a model from the Project Explorer, or make one with File &gt; New.">
      <editorOnboardingCommand id="org.eclipse.ui.newWizard"/>
      <editorOnboardingCommand id="org.eclipse.ui.window.quickAccess"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <perspectiveShortcut id="org.momip.ui.perspective"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.momip.ui.wizards" name="MOMIP"/>
    <wizard id="org.momip.ui.wizards.project" name="MOMIP Project" category="org.momip.ui.wizards" project="true"
        finalPerspective="org.momip.ui.perspective" icon="icons/new-project.svg"
        class="org.momip.ui.wizards.internal.NewProjectWizard">
      <description>A project with a first model.</description>
    </wizard>
    <wizard id="org.momip.ui.wizards.model" name="MOMIP Model" category="org.momip.ui.wizards"
        icon="icons/new-model.svg" class="org.momip.ui.wizards.internal.NewModelWizard">
      <description>A small model to start from.</description>
    </wizard>
    <wizard id="org.momip.ui.wizards.examples" name="MOMIP Examples" category="org.momip.ui.wizards" project="true"
        finalPerspective="org.momip.ui.perspective" icon="icons/examples.svg"
        class="org.momip.ui.wizards.internal.ExamplesWizard">
      <description>A project with the example models.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.importWizards">
    <category id="org.momip.ui.wizards.imports" name="MOMIP"/>
    <wizard id="org.momip.ui.wizards.import" name="Import .nl, MPS, LP or MathOptFormat" category="org.momip.ui.wizards.imports"
        icon="icons/import.svg" class="org.momip.ui.wizards.internal.ImportWizard">
      <description>Convert a file of AMPL, Pyomo or a solver into a model.</description>
    </wizard>
  </extension>

  <!-- The command labels these items with the wizard's name. -->
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=import.ext">
      <command commandId="org.eclipse.ui.file.import" icon="icons/import.svg">
        <parameter name="importWizardId" value="org.momip.ui.wizards.import"/>
        <visibleWhen>
          <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.momip.ui.perspective"/></with>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=group.port">
      <command commandId="org.eclipse.ui.file.import" icon="icons/import.svg">
        <parameter name="importWizardId" value="org.momip.ui.wizards.import"/>
        <visibleWhen>
          <or>
            <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.momip.ui.perspective"/></with>
            <iterate ifEmpty="false">
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="org.eclipse.core.resources.projectNature" value="org.momip.ui.editor.nature"/>
              </adapt>
            </iterate>
          </or>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- The explorer offers Run As only for what is declared launchable. The adapter is a mark, and never made. -->
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.core.resources.IFile" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>
</plugin>
