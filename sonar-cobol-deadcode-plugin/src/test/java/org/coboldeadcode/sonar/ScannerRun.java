package org.coboldeadcode.sonar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sonar.api.batch.fs.InputFile.Status;
import org.sonar.api.batch.fs.internal.TestInputFileBuilder;
import org.sonar.api.batch.rule.internal.ActiveRulesBuilder;
import org.sonar.api.batch.rule.internal.NewActiveRule;
import org.sonar.api.batch.sensor.cache.ReadCache;
import org.sonar.api.batch.sensor.cache.WriteCache;
import org.sonar.api.batch.sensor.internal.SensorContextTester;
import org.sonar.api.rule.RuleKey;

/** What the scanner does for the sensor: standalone, with one active rule and a cache. */
final class ScannerRun {
  final SensorContextTester context;
  final List<String> warnings = new ArrayList<>();

  private final Path folder;
  private final List<String> unchanged = new ArrayList<>();
  private final Cache nextCache = new Cache();

  ScannerRun(Path folder) {
    this.folder = folder;
    context = SensorContextTester.create(folder);
    context.settings().setProperty(InstallationMode.MARKER, "standalone");
    activate("UnreachableParagraph");
    context.setCacheEnabled(true);
    context.setPreviousCache(new Cache());
    context.setNextCache(nextCache);
  }

  /** The analysis that follows this one. */
  ScannerRun next() {
    ScannerRun next = new ScannerRun(folder);
    next.context.setPreviousCache(nextCache);
    return next;
  }

  /** Gives the last analysis this entry in its cache. */
  ScannerRun cached(String key, String text) {
    ((Cache) context.previousCache()).write(key, text.getBytes(UTF_8));
    return this;
  }

  String cached(String key) throws IOException {
    return new String(context.previousCache().read(key).readAllBytes(), UTF_8);
  }

  /** Says which files the scanner finds as they were in the last analysis. */
  ScannerRun unchanged(String... names) {
    unchanged.addAll(List.of(names));
    return this;
  }

  /** Makes these rules the quality profile. */
  ScannerRun activate(String... rules) {
    ActiveRulesBuilder profile = new ActiveRulesBuilder();
    for (String rule : rules) {
      profile.addRule(
          new NewActiveRule.Builder().setRuleKey(RuleKey.of("cobol-deadcode", rule)).build());
    }
    context.setActiveRules(profile.build());
    return this;
  }

  ScannerRun with(String key, String value) {
    context.settings().setProperty(key, value);
    return this;
  }

  /** Files in subfolders are not indexed, as if they were excluded. */
  ScannerRun execute() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        context
            .fileSystem()
            .add(
                TestInputFileBuilder.create("project", folder.toFile(), file.toFile())
                    .setLanguage(file.toString().endsWith(".cbl") ? "cobol" : null)
                    .setStatus(
                        unchanged.contains(file.getFileName().toString())
                            ? Status.SAME
                            : Status.CHANGED)
                    .setCharset(ISO_8859_1)
                    .setContents(Files.readString(file, ISO_8859_1))
                    .build());
      }
    }
    new DeadCodeSensor(warnings::add).execute(context);
    return this;
  }

  int projectMeasure(String metric) {
    return context.<Integer>measure(context.project().key(), metric).value();
  }

  private static final class Cache implements ReadCache, WriteCache {
    private final Map<String, byte[]> entries = new HashMap<>();

    @Override
    public InputStream read(String key) {
      return new ByteArrayInputStream(entries.get(key));
    }

    @Override
    public boolean contains(String key) {
      return entries.containsKey(key);
    }

    @Override
    public void write(String key, byte[] data) {
      entries.put(key, data);
    }

    @Override
    public void write(String key, InputStream data) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void copyFromPrevious(String key) {
      throw new UnsupportedOperationException();
    }
  }
}
