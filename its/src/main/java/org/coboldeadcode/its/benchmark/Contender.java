package org.coboldeadcode.its.benchmark;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A command that is timed as a whole process, start-up included. */
record Contender(String name, Path folder, List<String> command, String javaOptions) {
  /** The highest status with which both programs have still read everything. */
  private static final int DONE_WITH_ERRORS = 3;

  record Timing(double seconds, double cpuSeconds, long peakKibibytes) {}

  Contender withJavaOptions(String more) {
    return new Contender(name, folder, command, javaOptions + " " + more);
  }

  /** GNU time gives what a Java process cannot learn of a child that has ended. */
  Timing run() throws IOException, InterruptedException {
    Path usage = Files.createTempFile("benchmark", ".txt");
    try {
      List<String> words =
          new ArrayList<>(List.of("time", "-q", "-f", "%U\n%S\n%M", "-o", usage.toString()));
      words.addAll(command);
      ProcessBuilder builder =
          new ProcessBuilder(words)
              .directory(folder.toFile())
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.DISCARD);
      builder.environment().merge("JAVA_OPTS", javaOptions, (given, ours) -> ours + " " + given);
      long start = System.nanoTime();
      int status = builder.start().waitFor();
      double seconds = (System.nanoTime() - start) / 1e9;
      if (status > DONE_WITH_ERRORS) {
        throw new IOException(name + " ended with status " + status + " in " + folder + ".");
      }
      List<Double> figures = Files.readAllLines(usage).stream().map(Double::valueOf).toList();
      return new Timing(seconds, figures.get(0) + figures.get(1), figures.get(2).longValue());
    } finally {
      Files.delete(usage);
    }
  }
}
