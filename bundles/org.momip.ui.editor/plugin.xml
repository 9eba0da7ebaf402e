<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Files, projects and problems. Workspaces store these ids. -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.momip.ui.editor.model" name="MOMIP Model" base-type="org.eclipse.core.runtime.text"
        file-extensions="momip" default-charset="UTF-8" describer="org.momip.ui.editor.internal.files.EncodingDescriber"/>
    <content-type id="org.momip.ui.editor.ampl" name="AMPL Model, Data or Script" base-type="org.momip.ui.editor.model"
        file-extensions="mod,dat,run" priority="low" describer="org.momip.ui.editor.internal.files.AmplDescriber"/>
  </extension>
  <extension id="org.momip.ui.editor.nature" name="MOMIP" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.momip.ui.editor.internal.problems.ModelNature"/></runtime>
    <builder id="org.momip.ui.editor.builder"/>
    <content-type id="org.momip.ui.editor.model"/>
  </extension>
  <extension id="org.momip.ui.editor.builder" name="MOMIP Model Checker" point="org.eclipse.core.resources.builders">
    <builder hasNature="true" callOnEmptyDelta="true">
      <run class="org.momip.ui.editor.internal.problems.ModelBuilder"/>
    </builder>
  </extension>
  <extension id="org.momip.ui.editor.problem" name="MOMIP Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>

  <!-- The editor -->
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.momip.ui.editor.model"
        editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
    <!-- The same editor under a name of ours. It is bound to no file, and serves only for Open With. -->
    <editor id="org.momip.ui.editor.forced" name="MOMIP Editor" icon="icons/model.svg"
        class="org.eclipse.ui.genericeditor/org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor"/>
  </extension>
  <!-- The Generic Editor picks its features by the extension alone, which would give ours to a go.mod. -->
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.momip.ui.editor.tester" namespace="org.momip.ui.editor" properties="showsModel"
        type="org.eclipse.ui.IEditorPart" class="org.momip.ui.editor.internal.files.EditorTester"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.momip.ui.editor.ours">
      <not>
        <with variable="editor">
          <instanceof value="org.eclipse.ui.IEditorPart"/>
          <not><test property="org.momip.ui.editor.showsModel" forcePluginActivation="true"/></not>
        </with>
      </not>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.momip.ui.editor.model" icon="icons/model.svg"/>
    <icon contentType="org.momip.ui.editor.ampl" icon="icons/model.svg"/>
  </extension>
  <extension point="org.eclipse.core.filebuffers.documentSetup">
    <participant contentTypeId="org.momip.ui.editor.model" class="org.momip.ui.editor.internal.presentation.Partitions"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.momip.ui.editor.model"
        class="org.momip.ui.editor.internal.presentation.BracketMatcher">
      <enabledWhen><reference definitionId="org.momip.ui.editor.ours"/></enabledWhen>
    </characterPairMatcher>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.momip.ui.editor.model"
        class="org.momip.ui.editor.internal.presentation.Colouring">
      <enabledWhen><reference definitionId="org.momip.ui.editor.ours"/></enabledWhen>
    </presentationReconciler>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.momip.ui.editor.model" class="org.momip.ui.editor.internal.commands.EditorSetup">
      <enabledWhen><reference definitionId="org.momip.ui.editor.ours"/></enabledWhen>
    </reconciler>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.momip.ui.editor.model" class="org.momip.ui.editor.internal.presentation.Folding">
      <enabledWhen><reference definitionId="org.momip.ui.editor.ours"/></enabledWhen>
    </foldingReconciler>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler contentType="org.momip.ui.editor.model"
        class="org.momip.ui.editor.internal.presentation.Occurrences">
      <enabledWhen><reference definitionId="org.momip.ui.editor.ours"/></enabledWhen>
    </highlightReconciler>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.momip.ui.editor.model"
        class="org.momip.ui.editor.internal.assist.CompletionProcessor">
      <enabledWhen><reference definitionId="org.momip.ui.editor.ours"/></enabledWhen>
    </contentAssistProcessor>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.momip.ui.editor.model" class="org.momip.ui.editor.internal.assist.QuickFixProcessor">
      <enabledWhen><reference definitionId="org.momip.ui.editor.ours"/></enabledWhen>
    </quickAssistProcessor>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.momip.ui.editor.hover" contentType="org.momip.ui.editor.model"
        class="org.momip.ui.editor.internal.assist.NameHover">
      <enabledWhen><reference definitionId="org.momip.ui.editor.ours"/></enabledWhen>
    </hoverProvider>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.momip.ui.editor.declarations" name="MOMIP Declaration"
        targetId="org.eclipse.ui.genericeditor.GenericEditor"
        class="org.momip.ui.editor.internal.assist.DeclarationLinks"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor"
        class="org.momip.ui.editor.internal.presentation.OutlineFactory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.momip.ui.editor.context" name="Editing MOMIP Models"
        parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.momip.ui.editor.editing">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false"><equals value="org.momip.ui.editor.context"/></iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.momip.ui.editor.commands" name="MOMIP Editor"/>
    <command id="org.momip.ui.editor.openDeclaration" name="Open Declaration" categoryId="org.momip.ui.editor.commands"
        description="Go to the declaration of the name at the caret"/>
    <command id="org.momip.ui.editor.rename" name="Rename..." categoryId="org.momip.ui.editor.commands"
        description="Rename the name at the caret and all its uses"/>
    <command id="org.momip.ui.editor.format" name="Format" categoryId="org.momip.ui.editor.commands"
        description="Lay out the model"/>
    <command id="org.momip.ui.editor.toggleComment" name="Toggle Comment" categoryId="org.momip.ui.editor.commands"
        description="Comment the selected lines out or in"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.momip.ui.editor.openDeclaration" class="org.momip.ui.editor.internal.commands.OpenDeclaration">
      <activeWhen><reference definitionId="org.momip.ui.editor.editing"/></activeWhen>
    </handler>
    <handler commandId="org.momip.ui.editor.rename" class="org.momip.ui.editor.internal.commands.RenameCommand">
      <activeWhen><reference definitionId="org.momip.ui.editor.editing"/></activeWhen>
    </handler>
    <handler commandId="org.momip.ui.editor.format" class="org.momip.ui.editor.internal.commands.FormatCommand">
      <activeWhen><reference definitionId="org.momip.ui.editor.editing"/></activeWhen>
    </handler>
    <handler commandId="org.momip.ui.editor.toggleComment" class="org.momip.ui.editor.internal.commands.ToggleComment">
      <activeWhen><reference definitionId="org.momip.ui.editor.editing"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F3" commandId="org.momip.ui.editor.openDeclaration" contextId="org.momip.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="org.momip.ui.editor.rename" contextId="org.momip.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.momip.ui.editor.format" contextId="org.momip.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.momip.ui.editor.toggleComment" contextId="org.momip.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+7" commandId="org.momip.ui.editor.toggleComment" contextId="org.momip.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?before=additions">
      <command commandId="org.momip.ui.editor.openDeclaration">
        <visibleWhen checkEnabled="false"><reference definitionId="org.momip.ui.editor.editing"/></visibleWhen>
      </command>
      <command commandId="org.momip.ui.editor.rename">
        <visibleWhen checkEnabled="false"><reference definitionId="org.momip.ui.editor.editing"/></visibleWhen>
      </command>
      <command commandId="org.momip.ui.editor.format">
        <visibleWhen checkEnabled="false"><reference definitionId="org.momip.ui.editor.editing"/></visibleWhen>
      </command>
      <command commandId="org.momip.ui.editor.toggleComment">
        <visibleWhen checkEnabled="false"><reference definitionId="org.momip.ui.editor.editing"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Colours. Those of the dark theme are in css/dark.css. -->
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.momip.ui.editor.colours" label="MOMIP"/>
    <colorDefinition id="org.momip.ui.editor.keyword" label="Keyword" value="127,0,85"
        categoryId="org.momip.ui.editor.colours"/>
    <colorDefinition id="org.momip.ui.editor.comment" label="Comment" value="63,115,85"
        categoryId="org.momip.ui.editor.colours"/>
    <colorDefinition id="org.momip.ui.editor.number" label="Number" value="9,110,120"
        categoryId="org.momip.ui.editor.colours"/>
    <colorDefinition id="org.momip.ui.editor.string" label="String" value="42,0,255"
        categoryId="org.momip.ui.editor.colours"/>
    <colorDefinition id="org.momip.ui.editor.set" label="Set" value="115,60,170"
        categoryId="org.momip.ui.editor.colours"/>
    <colorDefinition id="org.momip.ui.editor.parameter" label="Parameter" value="150,80,0"
        categoryId="org.momip.ui.editor.colours"/>
    <colorDefinition id="org.momip.ui.editor.variable" label="Variable" value="0,80,190"
        categoryId="org.momip.ui.editor.colours"/>
    <colorDefinition id="org.momip.ui.editor.objective" label="Objective" value="180,35,35"
        categoryId="org.momip.ui.editor.colours"/>
    <colorDefinition id="org.momip.ui.editor.constraint" label="Constraint" value="70,80,100"
        categoryId="org.momip.ui.editor.colours"/>
    <colorDefinition id="org.momip.ui.editor.index" label="Index" value="115,60,170"
        categoryId="org.momip.ui.editor.colours"/>
    <colorDefinition id="org.momip.ui.editor.function" label="Function" value="95,95,0"
        categoryId="org.momip.ui.editor.colours"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
</plugin>
