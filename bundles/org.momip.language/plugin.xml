<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.0"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="momip" class="org.momip.language.internal.ExtensionFactory:resources"/>
  </extension>
  <extension point="org.eclipse.xtext.extension_resourceServiceProvider">
    <resourceServiceProvider uriExtension="momip" class="org.momip.language.internal.ExtensionFactory:services"/>
  </extension>
</plugin>
