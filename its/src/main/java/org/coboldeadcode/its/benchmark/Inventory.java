package org.coboldeadcode.its.benchmark;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What an untimed scan says of a folder. That scan also warms the file cache for both sides. */
record Inventory(List<Member> files, List<Finding> findings) {
  record Member(String path, String kind, String status, long lines) {}

  record Finding(String rule, String confidence) {}

  static Inventory of(Contender scan) throws IOException, InterruptedException {
    Path report = Files.createTempFile("benchmark", ".json");
    try {
      List<String> command = new ArrayList<>(scan.command());
      command.addAll(List.of("--format", "json", "-o", report.toString()));
      new Contender(scan.name(), scan.folder(), command, scan.javaOptions()).run();
      if (Files.size(report) == 0) {
        throw new IOException(
            "The scan of " + scan.folder() + " wrote no report. Run it to see why.");
      }
      try (Reader json = Files.newBufferedReader(report)) {
        return new Gson().fromJson(json, Inventory.class);
      }
    } finally {
      Files.delete(report);
    }
  }

  /** Lines of programs as stored: a copybook's lines are not counted. */
  long lines() {
    return members("program").mapToLong(Member::lines).sum();
  }

  long proven(String rule) {
    return findings.stream().filter(new Finding(rule, "proven")::equals).count();
  }

  /** One syntax check of all the programs, which is told of every folder that holds a copybook. */
  List<String> syntaxCheck() {
    List<String> words = new ArrayList<>(List.of("cobc", "-fsyntax-only", "-Wunreachable"));
    members("copybook")
        .map(copybook -> Path.of(".", copybook.path()).resolveSibling(".").normalize())
        .distinct()
        .forEach(folder -> words.addAll(List.of("-I", "./" + folder)));
    members("program").forEach(program -> words.add("./" + program.path()));
    return words;
  }

  private Stream<Member> members(String kind) {
    return files.stream().filter(member -> member.kind().equals(kind));
  }
}
