<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.thalweg.network.feature" label="Thalweg river networks" version="0.0.0" provider-name="Thalweg">
  <description>Routing and calibration of whole basins, to and from HEC-HMS.</description>
  <requires>
    <import feature="org.thalweg.platform.feature"/>
    <import feature="org.thalweg.muskingum.feature"/>
  </requires>

  <plugin id="org.thalweg.network" version="0.0.0"/>
  <plugin id="org.thalweg.network.app" version="0.0.0"/>
  <plugin id="org.thalweg.network.ui" version="0.0.0"/>
</feature>
