package org.coboldeadcode;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The files that release 1.0.0 wrote for a small estate. They must never be written again. */
public final class ReleasedFiles {
  private ReleasedFiles() {}

  public static Path path(String name) {
    try {
      return Path.of(ReleasedFiles.class.getResource("/released/" + name).toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  public static void copy(String folder, Path target) throws IOException {
    Files.createDirectories(target);
    try (Stream<Path> files = Files.list(path(folder))) {
      for (Path file : files.toList()) {
        Files.copy(file, target.resolve(file.getFileName()));
      }
    }
  }

  /** Leaves PAY-BONUS of the estate's WAGES without a way in. */
  public static void deleteAPerform(Path estate) throws IOException {
    Path file = estate.resolve("WAGES.cbl");
    Files.writeString(file, Files.readString(file).replace("PERFORM PAY-BONUS", "CONTINUE"));
  }
}
