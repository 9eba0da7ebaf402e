<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.eclipse.pde.ui.RuntimeWorkbench">
    <booleanAttribute key="clearConfig" value="true"/>
    <booleanAttribute key="default" value="true"/>
    <stringAttribute key="location" value="${workspace_loc}/../momip-runtime"/>
    <stringAttribute key="org.eclipse.jdt.launching.PROGRAM_ARGUMENTS" value="-os ${target.os} -ws ${target.ws} -arch ${target.arch} -consoleLog"/>
    <stringAttribute key="org.eclipse.jdt.launching.SOURCE_PATH_PROVIDER" value="org.eclipse.pde.ui.workbenchClasspathProvider"/>
    <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="-ea -Djava.awt.headless=true -Dshut.up.ojAlgo=true -Dguice_bytecode_gen_option=DISABLED"/>
    <stringAttribute key="pde.version" value="3.3"/>
    <stringAttribute key="product" value="org.momip.ui.product.ide"/>
    <booleanAttribute key="useDefaultConfig" value="true"/>
    <booleanAttribute key="useDefaultConfigArea" value="true"/>
    <booleanAttribute key="useProduct" value="true"/>
</launchConfiguration>
