<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.0"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:momip:model:1" class="org.momip.model.MomipPackage" genModel="model/Momip.genmodel"/>
  </extension>
</plugin>
