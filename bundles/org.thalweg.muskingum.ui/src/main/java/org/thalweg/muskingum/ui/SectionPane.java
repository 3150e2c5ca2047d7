package org.thalweg.muskingum.ui;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.thalweg.muskingum.app.report.ChannelFacts;
import org.thalweg.workbench.widgets.Chart;
import org.thalweg.workbench.widgets.Look;

/** A channel's section with its water, over its grid and its figures at the peak. */
final class SectionPane {
  /** The drawing's height, in lines of text. */
  private static final int LINES = 15;

  private final Composite pane;
  private final Chart drawing;
  private final Label facts;

  SectionPane(Composite column) {
    pane = Look.wide(Look.panel(column, 1));
    drawing = new Chart(pane);
    facts = Look.paragraph(pane, "", Look.INK);
    int line = pane.getFont().getFontData()[0].getHeight() * pane.getDisplay().getDPI().y / 60;
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(40, LINES * line)
        .applyTo(drawing.control());
    Look.reveal(pane, false);
  }

  /** Takes no room unless the flood was routed down a channel. */
  void show(@Nullable ChannelFacts channel) {
    if (channel != null) {
      drawing.show(channel.section().withSubtitle(""));
      Look.say(facts, String.join("\n", channel.sentences().values()));
    }
    Look.reveal(pane, channel != null);
  }
}
