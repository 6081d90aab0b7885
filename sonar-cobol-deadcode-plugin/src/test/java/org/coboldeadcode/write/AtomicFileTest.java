package org.coboldeadcode.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void failureHalfWayLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("report"), "old");

    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContaining("report: No space left");

    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("report");
  }

  @Test
  void clearsAwayThePartThatAKilledRunLeft() throws IOException {
    Files.createFile(WorkFiles.OUTPUT.newPathIn(folder));

    AtomicFile.write(folder.resolve("report"), out -> out.write('x'));

    assertThat(folder.toFile().list()).containsExactly("report");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void writesThroughALinkAndKeepsTheMode() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("report"));
    AtomicFile.write(link, out -> out.write('1'));
    Files.setPosixFilePermissions(link, PosixFilePermissions.fromString("rw-r-----"));

    AtomicFile.write(link, out -> out.write('2'));

    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("report")).hasContent("2");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(link)))
        .isEqualTo("rw-r-----");
  }
}
