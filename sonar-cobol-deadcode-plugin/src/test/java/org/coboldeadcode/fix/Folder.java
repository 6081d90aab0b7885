package org.coboldeadcode.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.Property;
import org.coboldeadcode.analysis.Settings;

/** A folder of members, fixed in place. */
record Folder(Path path, String rules) {
  Folder(Path path) {
    this(path, "unreachable");
  }

  Settings settings() {
    return Settings.of(path, Map.of(Property.RULES.key(), rules, Property.THREADS.key(), "1")::get);
  }

  Folder write(String name, String text) throws IOException {
    Files.writeString(path.resolve(name), text);
    return this;
  }

  String read(String name) throws IOException {
    return Files.readString(path.resolve(name));
  }

  FixResult plan(FixOptions options) {
    return new Fixer(new Analyzer(settings()), options).fixAll(List.of(path), (done, total) -> {});
  }

  FixResult fix(FixMode mode) {
    return apply(plan(new FixOptions(mode, false)));
  }

  FixResult purge() {
    return apply(new Purger(settings()).purge(List.of(path), (done, total) -> {}));
  }

  static FixResult apply(FixResult planned) {
    FixResult result = planned.after(change -> change.writeTo(change.file()));
    assertThat(result.diagnostics()).noneMatch(diagnostic -> diagnostic.isError());
    return result;
  }

  FixResult assertFixes(Sample program) throws IOException {
    return assertFixes(Map.of("SAMPLE.cbl", program));
  }

  /** Removing, and marking then purging, both give the samples' edited form, in one run. */
  FixResult assertFixes(Map<String, Sample> members) throws IOException {
    writeAll(members);
    fix(FixMode.MARK);
    assertThat(fix(FixMode.MARK).changes()).as("a second run").isEmpty();
    purge();
    assertEdited(members);
    writeAll(members);
    FixResult result = fix(FixMode.REMOVE);
    assertEdited(members);
    return result;
  }

  private void writeAll(Map<String, Sample> members) throws IOException {
    for (Map.Entry<String, Sample> member : members.entrySet()) {
      write(member.getKey(), member.getValue().before());
    }
  }

  private void assertEdited(Map<String, Sample> members) throws IOException {
    for (Map.Entry<String, Sample> member : members.entrySet()) {
      assertThat(read(member.getKey())).isEqualTo(member.getValue().after());
    }
  }
}
