package org.coboldeadcode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Map;

/** One run of the command line, inside the test's own process. */
record Cli(int status, String out, String err) {
  static Cli run(Path directory, String... args) {
    return run(directory, Map.of(), args);
  }

  static Cli run(Path directory, Map<String, String> environment, String... args) {
    return run(directory, environment, "", args);
  }

  static Cli onTerminal(Path directory, Map<String, String> environment, String... args) {
    return run(directory, environment, "out,err", args);
  }

  private static Cli run(
      Path directory, Map<String, String> environment, String terminals, String[] args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        new Main(new CommandTerminal(directory, environment, out, err, terminals)).run(args);
    return new Cli(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
