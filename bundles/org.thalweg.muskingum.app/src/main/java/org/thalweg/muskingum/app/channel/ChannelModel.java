package org.thalweg.muskingum.app.channel;

import java.util.List;
import java.util.stream.Stream;
import org.thalweg.engine.core.Extension;
import org.thalweg.muskingum.channel.ChannelLaw;

/** A channel's model as lists and menus offer it, before there is a channel. */
public record ChannelModel(String id, String name, String description) implements Extension {
  public static final List<ChannelModel> ALL =
      Stream.of(ChannelLaw.Form.values())
          .map(form -> new ChannelModel(form.id(), form.title(), form.description()))
          .toList();
}
