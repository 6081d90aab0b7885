package org.coboldeadcode.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;

/** Text that ships in the jar. */
final class JarResources {
  private JarResources() {}

  static String read(String name) throws IOException {
    try (InputStream in = JarResources.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new FileNotFoundException("The jar is damaged: it lacks " + name);
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
