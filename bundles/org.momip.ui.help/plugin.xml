<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.momip.ui.help.manual" name="MOMIP Manual" icon="platform:/plugin/org.eclipse.ui/icons/full/etool16/help_contents.svg"
        class="org.momip.ui.help.internal.ManualEditor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.momip.ui.help.open" name="Open the MOMIP Manual" categoryId="org.eclipse.ui.category.help"
        defaultHandler="org.momip.ui.help.internal.ManualHandler">
      <commandParameter id="page" name="Page" optional="true"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?before=group.main">
      <command commandId="org.momip.ui.help.open" label="MOMIP Tutorial">
        <parameter name="page" value="tutorial.md"/>
      </command>
      <command commandId="org.momip.ui.help.open" label="MOMIP Language Reference">
        <parameter name="page" value="language.md"/>
      </command>
      <command commandId="org.momip.ui.help.open" label="MOMIP IDE Guide">
        <parameter name="page" value="ide.md"/>
      </command>
    </menuContribution>
  </extension>
</plugin>
