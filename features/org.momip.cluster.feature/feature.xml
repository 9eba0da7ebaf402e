<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.momip.cluster.feature" label="MOMIP Cluster" version="0.1.0.qualifier" provider-name="MOMIP">
  <description>Solving on several machines, with Apache Ignite's compute grid.</description>
  <plugin id="org.momip.cluster" version="0.0.0"/>
</feature>
