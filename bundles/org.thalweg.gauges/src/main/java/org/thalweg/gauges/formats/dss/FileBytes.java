package org.thalweg.gauges.formats.dss;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** A file that is read at given places, each of which is checked before anything is allocated. */
final class FileBytes implements AutoCloseable {
  /** Far more than any block of a time series or any hash table takes. */
  private static final int LONGEST_READ = 1 << 26;

  private final FileChannel channel;
  private final long size;

  FileBytes(Path path) throws IOException {
    channel = FileChannel.open(path);
    size = channel.size();
  }

  long size() {
    return size;
  }

  ByteBuffer read(long position, long length) throws IOException {
    if (position < 0 || length < 0 || length > LONGEST_READ || position > size - length) {
      throw Unreadable.damaged("an address points outside the file");
    }
    ByteBuffer buffer = ByteBuffer.allocate((int) length).order(ByteOrder.LITTLE_ENDIAN);
    while (buffer.hasRemaining()) {
      if (channel.read(buffer, position + buffer.position()) < 0) {
        throw Unreadable.damaged("it was cut short while it was read");
      }
    }
    return buffer.flip();
  }

  /** Returns the text at a place in a buffer, without the spaces and zeros around it. */
  static String text(ByteBuffer buffer, int from, int length) {
    byte[] bytes = new byte[length];
    buffer.get(from, bytes);
    return new String(bytes, ISO_8859_1).trim();
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
