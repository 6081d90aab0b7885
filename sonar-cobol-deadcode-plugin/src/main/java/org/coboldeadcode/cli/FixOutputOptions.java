package org.coboldeadcode.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.coboldeadcode.analysis.UsageException;
import org.coboldeadcode.write.AtomicFile;
import org.coboldeadcode.write.RealPaths;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where {@code fix} puts its edits and its report. */
final class FixOutputOptions {
  @Option(names = "--patch", paramLabel = "FILE", description = "Write a patch for git apply.")
  @Nullable Path patch;

  @Option(
      names = "--out-dir",
      paramLabel = "DIR",
      description = "Write edited copies of the files that change.")
  @Nullable Path outDir;

  @Option(names = "--in-place", description = "Replace the files themselves.")
  boolean inPlace;

  @Option(
      names = "--undo-patch",
      paramLabel = "FILE",
      description = "With --in-place, first save the reverse patch, which undoes the edits.")
  @Nullable Path undoPatch;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description =
          "List each edit and refusal with its reason; as JSON if the name ends in .json.")
  @Nullable Path report;

  /** Refuses outputs that cannot be used, before any file is edited. */
  void check(CommandTerminal terminal) throws IOException {
    if (Stream.of(patch != null, outDir != null, inPlace).filter(given -> given).count() > 1) {
      throw new UsageException("Give only one of --patch, --out-dir and --in-place.");
    }
    if (undoPatch != null && !inPlace) {
      throw new UsageException(
          "--undo-patch needs --in-place. To undo a patch, use git apply --reverse.");
    }
    Set<Path> distinct = new HashSet<>();
    for (Path name : files()) {
      Path file = terminal.directory().resolve(name);
      terminal.sourceGuard().check(name);
      AtomicFile.checkFileWritable(file);
      if (AtomicFile.canBeReplaced(file) && !distinct.add(RealPaths.of(file))) {
        throw new UsageException(name + " cannot hold both the patch and the report.");
      }
    }
    if (undoPatch != null && !AtomicFile.canBeReplaced(terminal.directory().resolve(undoPatch))) {
      throw new UsageException(
          "--undo-patch " + undoPatch + " must be a file in a folder that can be written.");
    }
  }

  /** The single files that are to be written, as the user named them. */
  List<Path> files() {
    return Stream.of(patch, undoPatch, report).filter(Objects::nonNull).toList();
  }
}
