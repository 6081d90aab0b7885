package org.coboldeadcode.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EngineDigestTest {
  @TempDir private Path folder;

  @Test
  void dependsOnTheProductsClassesAlone() throws IOException {
    String plugin = EngineDigest.of(jar("plugin.jar", "old flow", "one library"));

    assertThat(EngineDigest.of(jar("cli.jar", "old flow", "another library"))).isEqualTo(plugin);
    assertThat(EngineDigest.of(jar("next.jar", "new flow", "one library"))).isNotEqualTo(plugin);
  }

  private Path jar(String name, String product, String library) throws IOException {
    Path file = folder.resolve(name);
    try (FileSystem jar = FileSystems.newFileSystem(file, Map.of("create", "true"))) {
      Path flow = Files.createDirectories(jar.getPath("org/coboldeadcode/flow"));
      Files.writeString(flow.resolve("Solver.class"), product);
      Files.writeString(jar.getPath("Library.class"), library);
    }
    return file;
  }
}
