package org.coboldeadcode.its.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;

/**
 * Shares a scan's time out among its stages by sampling it, so that the product needs no timers.
 */
final class Stages {
  private static final String PRODUCT = "org.coboldeadcode.";

  /** Every stage uses these, so their time goes to the stage that called them. */
  private static final List<String> SHARED = List.of("ast", "findings");

  private static final int PERIOD_MILLIS = 10;

  private Stages() {}

  static String of(Contender scan) throws IOException, InterruptedException {
    Path recording = Files.createTempFile("benchmark", ".jfr");
    try {
      scan.withJavaOptions(
              "-XX:FlightRecorderOptions=stackdepth=512 -XX:StartFlightRecording:settings=none,"
                  + "+jdk.ExecutionSample#enabled=true,+jdk.ExecutionSample#period="
                  + PERIOD_MILLIS
                  + "ms,filename="
                  + recording)
          .run();
      return table(
          RecordingFile.readAllEvents(recording).stream()
              .filter(event -> event.getEventType().getName().equals("jdk.ExecutionSample"))
              .collect(
                  Collectors.groupingBy(Stages::stageOf, TreeMap::new, Collectors.counting())));
    } finally {
      Files.delete(recording);
    }
  }

  private static String stageOf(RecordedEvent sample) {
    return sample.getStackTrace().getFrames().stream()
        .map(frame -> frame.getMethod().getType().getName())
        .filter(type -> type.startsWith(PRODUCT))
        .map(type -> type.substring(PRODUCT.length(), type.indexOf('.', PRODUCT.length())))
        .filter(stage -> !SHARED.contains(stage))
        .findFirst()
        .orElse("(JVM)");
  }

  private static String table(Map<String, Long> samples) {
    double total = samples.values().stream().mapToLong(Long::longValue).sum();
    return samples.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .map(
            stage ->
                String.format(
                    Locale.ROOT,
                    "%-14s %9.2f s %5.0f%%\n",
                    stage.getKey(),
                    stage.getValue() * PERIOD_MILLIS / 1000.0,
                    100 * stage.getValue() / total))
        .collect(Collectors.joining("", "\nTime in Java code, over all threads, by stage:\n", ""));
  }
}
