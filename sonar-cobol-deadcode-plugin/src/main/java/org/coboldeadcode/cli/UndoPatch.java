package org.coboldeadcode.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.coboldeadcode.fix.FileChange;
import org.coboldeadcode.patch.FileDiff;
import org.coboldeadcode.patch.PatchWriter;
import org.coboldeadcode.write.Transaction;

/** The patch that takes back an edit in place. It is on the disk before the first edit is. */
final class UndoPatch {
  /**
   * Starts a line that names the edited version of a file. Both git and patch ignore such a line
   * between the diffs of two files.
   */
  private static final String VERSION_LINE = "Undoes the edit that gave ";

  private final Path file;
  private final ByteArrayOutputStream text = new ByteArrayOutputStream();
  private final List<String> versionLines = new ArrayList<>();

  UndoPatch(Path file) {
    this.file = file;
  }

  void add(FileChange change, PatchWriter writer) throws IOException {
    FileDiff back = change.difference().reversed();
    byte[] patch = writer.patch(change.file(), back);
    String line = VERSION_LINE + back.idBefore() + "\n";
    versionLines.add(line);
    text.write(line.getBytes(UTF_8));
    text.write(patch);
  }

  void clear() {
    text.reset();
    versionLines.clear();
  }

  /**
   * Adds the steps that save it. An earlier patch may be the only way back from an earlier run, so
   * it is moved aside. The patch of a killed run is kept as it is, if this run only finishes the
   * same edits.
   *
   * @return where the earlier patch goes, if it is moved
   */
  Optional<Path> save(Transaction transaction, boolean followsKilledRun) throws IOException {
    byte[] earlier = Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
    Set<String> lines = new HashSet<>(List.of(new String(earlier, ISO_8859_1).split("(?<=\n)")));
    if (followsKilledRun && lines.containsAll(versionLines)) {
      return Optional.empty();
    }
    Path aside = null;
    if (earlier.length > 0 && !Arrays.equals(earlier, text.toByteArray())) {
      aside = unusedName();
      transaction.write(aside, file, out -> out.write(earlier));
    }
    transaction.write(file, text::writeTo);
    return Optional.ofNullable(aside);
  }

  private Path unusedName() {
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> file.resolveSibling(file.getFileName() + "." + n))
        .filter(name -> !Files.exists(name, NOFOLLOW_LINKS))
        .findFirst()
        .orElseThrow();
  }
}
