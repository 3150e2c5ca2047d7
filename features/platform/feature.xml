<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.thalweg.platform.feature" label="Thalweg platform" version="0.0.0" provider-name="Thalweg">
  <description>The minimiser, the command host and the empty workbench, with Eclipse.</description>

  <plugin id="org.thalweg.engine" version="0.0.0"/>
  <plugin id="org.thalweg.formula" version="0.0.0"/>
  <plugin id="org.thalweg.tables" version="0.0.0"/>
  <plugin id="org.thalweg.gauges" version="0.0.0"/>
  <plugin id="org.thalweg.charts" version="0.0.0"/>
  <plugin id="org.thalweg.reports" version="0.0.0"/>
  <plugin id="org.thalweg.cli" version="0.0.0"/>
  <plugin id="org.thalweg.studies" version="0.0.0"/>
  <plugin id="org.thalweg.dropins" version="0.0.0"/>
  <plugin id="org.thalweg.workbench" version="0.0.0"/>

  <plugin id="org.thalweg.wrapped.jfreechart" version="0.0.0"/>
  <plugin id="org.thalweg.wrapped.poi" version="0.0.0"/>
  <plugin id="com.google.gson" version="0.0.0"/>
  <plugin id="de.siegmar.fastcsv" version="0.0.0"/>
  <plugin id="org.commonmark" version="0.0.0"/>
  <plugin id="org.commonmark.ext-gfm-tables" version="0.0.0"/>
  <plugin id="picocli" version="0.0.0"/>
  <plugin id="org.hipparchus.core" version="0.0.0"/>

  <plugin id="org.eclipse.nebula.widgets.nattable.core" version="0.0.0"/>
  <plugin id="org.eclipse.collections.api" version="0.0.0"/>
  <plugin id="org.eclipse.collections.impl" version="0.0.0"/>
  <plugin id="org.thalweg.wrapped.collections" version="0.0.0"/>
  <plugin id="slf4j.api" version="0.0.0"/>
  <plugin id="slf4j.nop" version="0.0.0"/>

  <plugin id="com.github.weisj.jsvg" version="0.0.0"/>
  <plugin id="com.sun.jna" version="0.0.0"/>
  <plugin id="com.sun.jna.platform" version="0.0.0"/>
  <plugin id="jakarta.annotation-api" version="0.0.0"/>
  <plugin id="jakarta.inject.jakarta.inject-api" version="0.0.0"/>
  <plugin id="org.apache.batik.css" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.core.commands" version="0.0.0"/>
  <plugin id="org.eclipse.core.contenttype" version="0.0.0"/>
  <plugin id="org.eclipse.core.databinding" version="0.0.0"/>
  <plugin id="org.eclipse.core.databinding.observable" version="0.0.0"/>
  <plugin id="org.eclipse.core.databinding.property" version="0.0.0"/>
  <plugin id="org.eclipse.core.expressions" version="0.0.0"/>
  <plugin id="org.eclipse.core.jobs" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.e4.core.commands" version="0.0.0"/>
  <plugin id="org.eclipse.e4.core.contexts" version="0.0.0"/>
  <plugin id="org.eclipse.e4.core.di" version="0.0.0"/>
  <plugin id="org.eclipse.e4.core.di.annotations" version="0.0.0"/>
  <plugin id="org.eclipse.e4.core.di.extensions" version="0.0.0"/>
  <plugin id="org.eclipse.e4.core.di.extensions.supplier" version="0.0.0"/>
  <plugin id="org.eclipse.e4.core.services" version="0.0.0"/>
  <plugin id="org.eclipse.e4.emf.xpath" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.bindings" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.css.core" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.css.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.css.swt.theme" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.di" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.dialogs" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.model.workbench" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.services" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.widgets" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.renderers.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench3" version="0.0.0"/>
  <plugin id="org.eclipse.emf.common" version="0.0.0"/>
  <plugin id="org.eclipse.emf.ecore" version="0.0.0"/>
  <plugin id="org.eclipse.emf.ecore.change" version="0.0.0"/>
  <plugin id="org.eclipse.emf.ecore.xmi" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.app" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.common" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.preferences" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.registry" version="0.0.0"/>
  <plugin id="org.eclipse.jface" version="0.0.0"/>
  <plugin id="org.eclipse.jface.databinding" version="0.0.0"/>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.eclipse.swt" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.urischeme" version="0.0.0"/>
  <plugin id="org.osgi.service.component" version="0.0.0"/>
  <plugin id="org.osgi.service.event" version="0.0.0"/>
  <plugin id="org.osgi.service.prefs" version="0.0.0"/>
  <plugin id="org.osgi.util.function" version="0.0.0"/>
  <plugin id="org.osgi.util.promise" version="0.0.0"/>

  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" ws="cocoa" os="macosx" arch="aarch64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" version="0.0.0" ws="cocoa" os="macosx" arch="x86_64"/>
  <plugin id="org.eclipse.swt.gtk.linux.aarch64" version="0.0.0" ws="gtk" os="linux" arch="aarch64"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" ws="gtk" os="linux" arch="x86_64"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" ws="win32" os="win32" arch="x86_64"/>
</feature>
