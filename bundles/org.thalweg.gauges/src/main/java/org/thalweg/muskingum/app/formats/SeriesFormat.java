package org.thalweg.muskingum.app.formats;

import java.io.IOException;
import java.util.List;
import org.thalweg.engine.core.Extension;
import org.thalweg.tables.read.TableFile;

/**
 * A kind of file that needs a parser of its own, such as an agency's export.
 *
 * <p>Register it as a service, and every command and editor reads such files. A format only parses.
 * Choosing among the series, sorting, converting units and joining gauges are done for it.
 */
public interface SeriesFormat extends Extension {
  /**
   * Returns whether a file is of this format, judging by its {@linkplain TableFile#head() head} or
   * other content and not by its name. Every file is offered, so this should be quick.
   */
  boolean recognises(TableFile file);

  /**
   * Returns every series of a file that this format recognised.
   *
   * @throws org.thalweg.engine.core.BadInputException naming the file, the line and the fault
   * @throws IOException if the file cannot be read
   */
  List<GaugeSeries> read(TableFile file) throws IOException;
}
