<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.momip.feature"><category name="momip"/></feature>
  <feature id="org.momip.backend.contract.feature"><category name="momip"/></feature>
  <feature id="org.momip.cluster.feature"><category name="momip"/></feature>
  <feature id="org.momip.scip.feature"><category name="momip"/></feature>
  <!-- What a plain Eclipse may lack. Including all dependencies would add the platform itself. -->
  <bundle id="com.fasterxml.aalto-xml"/>
  <bundle id="com.github.rzymek.opczip"/>
  <bundle id="com.google.gson"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="com.google.inject"/>
  <bundle id="com.sun.jna"/>
  <bundle id="de.siegmar.fastcsv"/>
  <bundle id="org.commonmark"/>
  <bundle id="org.commonmark.ext-gfm-tables"/>
  <bundle id="jakarta.inject.jakarta.inject-api"/>
  <bundle id="javax.cache.api"/>
  <bundle id="org.antlr.runtime"/>
  <bundle id="org.aopalliance"/>
  <bundle id="org.apache.batik.awt.util"/>
  <bundle id="org.apache.batik.constants"/>
  <bundle id="org.apache.batik.i18n"/>
  <bundle id="org.apache.batik.svggen"/>
  <bundle id="org.apache.batik.util"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="org.apache.commons.commons-compress"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.apache.commons.lang3"/>
  <bundle id="org.apache.ignite.core"/>
  <bundle id="org.apache.log4j"/>
  <bundle id="org.apache.xmlgraphics"/>
  <bundle id="org.dhatim.fastexcel"/>
  <bundle id="org.dhatim.fastexcel.reader"/>
  <bundle id="org.eclipse.emf.common"/>
  <bundle id="org.eclipse.emf.ecore"/>
  <bundle id="org.eclipse.emf.ecore.change"/>
  <bundle id="org.eclipse.emf.ecore.xmi"/>
  <bundle id="org.eclipse.lsp4j"/>
  <bundle id="org.eclipse.lsp4j.jsonrpc"/>
  <bundle id="org.eclipse.xtend.lib"/>
  <bundle id="org.eclipse.xtend.lib.macro"/>
  <bundle id="org.eclipse.xtext"/>
  <bundle id="org.eclipse.xtext.util"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
  <bundle id="org.objectweb.asm"/>
  <bundle id="org.ojalgo"/>
  <bundle id="stax2-api"/>
  <category-def name="momip" label="MOMIP"/>
</site>
