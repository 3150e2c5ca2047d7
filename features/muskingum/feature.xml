<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.thalweg.muskingum.feature" label="Thalweg Muskingum calibration" version="0.0.0" provider-name="Thalweg">
  <description>Flood routing, its calibration and trade-off curves.</description>
  <requires>
    <import feature="org.thalweg.platform.feature"/>
    <import feature="org.thalweg.pareto.feature"/>
  </requires>

  <plugin id="org.thalweg.muskingum" version="0.0.0"/>
  <plugin id="org.thalweg.muskingum.app" version="0.0.0"/>
  <plugin id="org.thalweg.muskingum.ui" version="0.0.0"/>
</feature>
