package org.coboldeadcode.analysis;

import java.nio.file.Path;
import java.util.List;
import org.coboldeadcode.analysis.discovery.FileListing;

/** The files under the scanned paths. */
public final class Members {
  private final FileListing listing;

  Members(FileListing listing) {
    this.listing = listing;
  }

  /** Absolute paths, sorted. A file with several names is listed under one. */
  public List<Path> files() {
    return listing.files();
  }

  public boolean contains(Path file) {
    return listing.contains(file);
  }
}
