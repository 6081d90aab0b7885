package org.coboldeadcode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the POSIX launcher with stand-ins for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String MODULE = "sonar-cobol-deadcode-plugin";

  @TempDir Path temp;
  private Path clone;

  @BeforeEach
  void makeClone() throws IOException {
    clone = temp.resolve("a clone");
    for (String file : new String[] {"pom.xml", MODULE + "/pom.xml", MODULE + "/src/main/A.java"}) {
      Payroll.write(clone, file, "");
    }
    script("a clone/cobol-deadcode", Files.readString(Path.of("../cobol-deadcode")));
    script("bin/java", "#!/bin/sh\nprintf '[%s]' \"$@\"\n");
    script("bin/mvn", "#!/bin/sh\necho noise; echo >>builds; : >" + MODULE + "/target/a-cli.jar\n");
    Files.createSymbolicLink(temp.resolve("link"), Path.of("a clone/cobol-deadcode"));
  }

  @Test
  void passesArgumentsAndJavaOptionsUntouched() throws Exception {
    Cli run = finish(start());

    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("[-Xmx1g][*][-jar]").endsWith(".jar][scan][my src]");
    assertThat(run.out()).doesNotContain("noise");
  }

  @Test
  void buildsOnceForTwoAtATimeAndAgainAfterAnEdit() throws Exception {
    Process first = start();
    assertThat(finish(start()).status()).isZero();
    assertThat(finish(first).status()).isZero();
    assertThat(finish(start()).err()).isEmpty();
    assertThat(clone.resolve("builds")).content().hasLineCount(1);

    FileTime later = FileTime.from(Instant.now().plusSeconds(5));
    Files.setLastModifiedTime(clone.resolve(MODULE + "/src/main/A.java"), later);
    assertThat(finish(start()).err()).contains("building");
    assertThat(clone.resolve("builds")).content().hasLineCount(2);
  }

  @Test
  void showsWhyABuildFailed() throws Exception {
    script("bin/mvn", "#!/bin/sh\necho 'no compiler'; exit 1\n");

    Cli run = finish(start());

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("the build failed", "no compiler");
    assertThat(clone.resolve(MODULE + "/target/launcher/lock")).doesNotExist();
  }

  private void script(String name, String text) throws IOException {
    Payroll.write(temp, name, text);
    Files.setPosixFilePermissions(temp.resolve(name), PosixFilePermissions.fromString("rwx------"));
  }

  private Process start() throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder("./link", "scan", "my src").directory(temp.toFile());
    builder.environment().merge("PATH", temp + "/bin", (path, bin) -> bin + ":" + path);
    builder.environment().put("JAVA_HOME", temp.toString());
    builder.environment().put("JAVA_OPTS", "-Xmx1g *");
    return builder.start();
  }

  private static Cli finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Cli(process.waitFor(), out, err);
  }
}
