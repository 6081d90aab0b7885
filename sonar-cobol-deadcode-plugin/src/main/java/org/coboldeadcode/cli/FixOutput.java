package org.coboldeadcode.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.coboldeadcode.analysis.UsageException;
import org.coboldeadcode.fix.AtomicFiles;
import org.coboldeadcode.fix.FileChange;
import org.coboldeadcode.fix.FixResult;
import org.coboldeadcode.report.Style;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where {@code fix} puts its edits. */
final class FixOutput {
  @Option(names = "--patch", paramLabel = "FILE", description = "Write a patch for git apply.")
  @Nullable Path patch;

  @Option(
      names = "--out-dir",
      paramLabel = "DIR",
      description = "Write edited copies of the files that change.")
  @Nullable Path outDir;

  @Option(names = "--in-place", description = "Replace the files themselves.")
  boolean inPlace;

  void check() {
    if (Stream.of(patch != null, outDir != null, inPlace).filter(given -> given).count() > 1) {
      throw new UsageException("Give only one of --patch, --out-dir and --in-place.");
    }
  }

  boolean isInPlace() {
    return inPlace;
  }

  String nextStep() {
    if (patch != null) {
      return "Apply it with: git apply " + patch;
    }
    return outDir != null ? "The edited copies are in " + outDir + "." : "Add --in-place to do it.";
  }

  /** Writes what it can, and returns the result without the changes that it could not write. */
  FixResult write(FixResult planned, List<Path> roots, Terminal terminal) throws IOException {
    Path base = base(terminal.directory(), roots);
    if (!inPlace && !base.equals(terminal.directory())) {
      terminal.say(Style.YELLOW, "Note:", "paths in the output are relative to " + base + ".");
    }
    if (outDir != null
        && Files.isSameFile(base, Files.createDirectories(terminal.directory().resolve(outDir)))) {
      throw new UsageException(
          "--out-dir " + outDir + " holds the sources. To replace them, use --in-place.");
    }
    // Edits to a copybook and its includers may need each other, so refusals come before any write.
    FixResult result = inPlace ? planned.after(FileChange::checkReplaceable) : planned;
    ByteArrayOutputStream patches = new ByteArrayOutputStream();
    result =
        result.after(
            change -> {
              String name =
                  base.relativize(change.file())
                      .toString()
                      .replace(base.getFileSystem().getSeparator(), "/");
              if (inPlace) {
                change.writeTo(change.file());
              } else if (outDir != null) {
                change.writeTo(terminal.directory().resolve(outDir).resolve(name));
              } else {
                patches.write(patch != null ? change.patch(name) : change.readableDiff(name));
              }
            });
    if (patch != null) {
      AtomicFiles.write(terminal.directory().resolve(patch), patches.toByteArray());
    } else {
      patches.writeTo(terminal.bytes());
    }
    return result;
  }

  /** The current folder if it holds the sources. A patch cannot name a file outside its folder. */
  private static Path base(Path directory, List<Path> roots) {
    if (holdsAll(directory, roots)) {
      return directory;
    }
    Path base = roots.get(0);
    while (!Files.isDirectory(base) || !holdsAll(base, roots)) {
      base = base.getParent();
      if (base == null) {
        throw new UsageException("The paths are on different drives. Fix each by itself.");
      }
    }
    return base;
  }

  private static boolean holdsAll(Path folder, List<Path> roots) {
    return roots.stream().allMatch(root -> root.startsWith(folder));
  }
}
