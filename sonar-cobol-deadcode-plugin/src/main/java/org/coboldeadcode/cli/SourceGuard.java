package org.coboldeadcode.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.UsageException;
import org.coboldeadcode.analysis.discovery.SourceDetector;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.findings.ScanResult;

/** Keeps a command from writing its output over a source file. */
final class SourceGuard {
  private final Path directory;

  /** Some members are known as source only because a program includes them. */
  private final Set<String> members = new HashSet<>();

  SourceGuard(Path directory) {
    this.directory = directory;
  }

  void protect(ScanResult scan) {
    for (FileResult file : scan.files()) {
      members.add(file.path());
      members.addAll(file.copybooks());
    }
  }

  /** Wraps a scan's listener, so that the members which the scan finds are protected too. */
  Analyzer.Progress watching(Analyzer.Progress progress) {
    return new Analyzer.Progress() {
      @Override
      public void advanced(int done, int total) {
        progress.advanced(done, total);
      }

      @Override
      public void finished(ScanResult result) {
        protect(result);
      }
    };
  }

  /** Refuses an output that would replace a source file, under any of that file's names. */
  void check(Path output) throws IOException {
    Path file = directory.resolve(output);
    if (Files.isDirectory(file)) {
      throw new UsageException(output + " is a folder, but must be a file.");
    }
    if (SourceDetector.holdsSource(file) || isMember(file)) {
      throw new UsageException(
          output + " is a source file, and no output replaces one. Give another name.");
    }
  }

  private boolean isMember(Path file) throws IOException {
    if (Files.isRegularFile(file)) {
      for (String path : members) {
        Path member = directory.resolve(path);
        if (Files.exists(member) && Files.isSameFile(member, file)) {
          return true;
        }
      }
    }
    return false;
  }
}
