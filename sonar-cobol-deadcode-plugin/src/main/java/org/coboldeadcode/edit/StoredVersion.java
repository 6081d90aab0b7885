package org.coboldeadcode.edit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.coboldeadcode.source.SourceReader;

/** A file as it was read, in few enough bytes to keep for a whole estate. */
public record StoredVersion(Path file, long checksum) {
  /** The checksum guards against accidents, not attacks, and is far cheaper than a digest. */
  public static StoredVersion of(Path file, byte[] bytes) {
    Checksum high = new CRC32();
    Checksum low = new CRC32C();
    high.update(bytes);
    low.update(bytes);
    return new StoredVersion(file, high.getValue() << Integer.SIZE | low.getValue());
  }

  boolean matches(byte[] bytes) {
    return equals(of(file, bytes));
  }

  public boolean isOnDisk() {
    try {
      return matches(SourceReader.DISK.read(file));
    } catch (IOException unreadable) {
      return false;
    }
  }
}
