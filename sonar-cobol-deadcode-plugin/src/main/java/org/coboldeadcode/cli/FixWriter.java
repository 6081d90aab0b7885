package org.coboldeadcode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.analysis.UsageException;
import org.coboldeadcode.analysis.discovery.SourceDetector;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.fix.FileChange;
import org.coboldeadcode.fix.FixReport;
import org.coboldeadcode.fix.FixResult;
import org.coboldeadcode.fix.FixTransaction;
import org.coboldeadcode.patch.PatchWriter;
import org.coboldeadcode.report.Style;
import org.coboldeadcode.write.AtomicFile;
import org.coboldeadcode.write.FolderLock;
import org.coboldeadcode.write.RealPaths;
import org.coboldeadcode.write.Transaction;
import org.jspecify.annotations.Nullable;

/** Puts one run's edits where the options say, in one transaction with its report. */
final class FixWriter implements AutoCloseable {
  private final FixOutputOptions options;
  private final CommandTerminal terminal;
  private final List<Path> roots;
  private final String mode;
  private final @Nullable EditedCopiesFolder copies;
  private final @Nullable FolderLock lock;

  /** The folder in which the patches apply. */
  private Path base;

  /** For edits in place, it waits for any other run and clears up after a killed one. */
  FixWriter(
      FixOutputOptions options,
      List<Path> roots,
      Settings settings,
      String mode,
      CommandTerminal terminal)
      throws IOException {
    this.options = options;
    this.terminal = terminal;
    this.roots = roots;
    this.mode = mode;
    options.check(terminal);
    base = terminal.directory();
    if (options.outDir == null) {
      copies = null;
    } else {
      base = folderFor(base, roots);
      copies = new EditedCopiesFolder(options.outDir, base, roots, settings);
    }
    lock = options.inPlace ? lockWithOutputs(roots) : null;
  }

  /** A killed run leaves work files beside its report and its undo patch too. */
  private FolderLock lockWithOutputs(List<Path> edited) throws IOException {
    List<Path> paths = new ArrayList<>(edited);
    for (Path name : options.files()) {
      if (AtomicFile.canBeReplaced(fileAt(name))) {
        paths.add(fileAt(name));
      }
    }
    return terminal.lock(paths);
  }

  /** Whether an earlier run with these options wrote the file, which is then no source. */
  boolean isOutput(Path file) {
    if (copies != null) {
      return copies.isCopy(file);
    }
    Path patch = options.inPlace ? options.undoPatch : options.patch;
    return patch != null && file.equals(terminal.resolve(patch)) && SourceDetector.holdsPatch(file);
  }

  /** Whether the file lies among the outputs, and must not be edited. */
  boolean liesInOutput(Path file) {
    return copies != null && copies.holds(file);
  }

  /** Writes what it can, and returns the result with the changes that were written. */
  FixResult write(FixResult planned) throws IOException {
    // Checked again: only the scan has shown which files are source, and must not be replaced.
    options.check(terminal);
    if (options.inPlace) {
      return replaceFiles(FixTransaction.replaceable(planned));
    }
    return copies != null ? writeCopies(planned, copies) : writePatch(planned);
  }

  private FixResult replaceFiles(FixResult planned) throws IOException {
    Transaction transaction = new Transaction();
    FixResult result = planned;
    Optional<Path> earlierUndo = Optional.empty();
    if (options.undoPatch != null && lock != null) {
      UndoPatch undo = new UndoPatch(fileAt(options.undoPatch));
      PatchWriter writer = patchWriter(planned);
      result = withEach(planned, change -> undo.add(change, writer), undo::clear);
      if (!result.changes().isEmpty()) {
        earlierUndo = undo.save(transaction, lock.followsKilledRun());
      }
      writer.notes().forEach(this::note);
    }
    FixResult written = commit(result, transaction, FixTransaction::replaceFiles);
    earlierUndo
        .filter(Files::exists)
        .ifPresent(file -> note("the earlier undo patch is now " + file + "."));
    return written;
  }

  private FixResult writeCopies(FixResult result, EditedCopiesFolder folder) throws IOException {
    for (FileChange change : result.changes()) {
      folder.checkCopyOf(change.file());
    }
    noteBase(terminal.directory());
    FolderLock held = lockWithOutputs(List.of(Files.createDirectories(folder.folder())));
    try (held) {
      return commit(
          result,
          new Transaction(),
          edits -> edits.writeCopies(change -> folder.copyOf(change.file())));
    }
  }

  private FixResult writePatch(FixResult planned) throws IOException {
    Path file = options.patch;
    PatchWriter writer = patchWriter(planned);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    FixResult result =
        withEach(
            planned,
            change ->
                text.write(
                    file != null
                        ? writer.patch(change.file(), change.difference())
                        : change.readableDiff(writer)),
            text::reset);
    if (file != null) {
      AtomicFile.write(fileAt(file), text::writeTo);
    } else {
      text.writeTo(terminal.bytes());
    }
    writer.notes().forEach(this::note);
    writeReport(result);
    return result;
  }

  /**
   * Runs the action on each change. When one fails, the changes that depend on it are dropped too.
   * The action may already have run on those, so it starts again with the rest.
   */
  private static FixResult withEach(FixResult planned, FixResult.Action action, Runnable restart) {
    FixResult result = planned.after(action);
    if (result.changes().size() == planned.changes().size()) {
      return result;
    }
    restart.run();
    return withEach(result, action, restart);
  }

  /**
   * The report of an earlier run is deleted before the first edit, and the new one is written after
   * the last. So a report that exists is true, whenever the run is killed.
   */
  private FixResult commit(
      FixResult result, Transaction transaction, Consumer<FixTransaction> addEdits)
      throws IOException {
    Path report = options.report == null ? null : fileAt(options.report);
    Path replaced =
        report != null && AtomicFile.canBeReplaced(report) ? RealPaths.of(report) : null;
    FixTransaction edits = new FixTransaction(result, transaction);
    if (replaced != null) {
      transaction.delete(replaced);
    }
    addEdits.accept(edits);
    if (replaced != null) {
      transaction.write(replaced, out -> out.write(reportOf(result)));
    }
    try {
      transaction.commit();
    } catch (Transaction.Aborted failure) {
      FixResult left = edits.after(failure);
      if (left.changes().isEmpty() && !edits.caused(failure)) {
        throw failure;
      }
      return withLateReport(left);
    }
    return replaced == null ? withLateReport(result) : result;
  }

  /** Files may have changed by now, so the user must hear of those even if the report fails. */
  private FixResult withLateReport(FixResult result) {
    try {
      writeReport(result);
      return result;
    } catch (IOException e) {
      discardEarlierReport();
      List<Diagnostic> diagnostics = new ArrayList<>(result.diagnostics());
      String cause = "The report was not written: " + AtomicFile.causeOf(e) + ".";
      diagnostics.add(Diagnostic.error(String.valueOf(options.report), 0, cause));
      return new FixResult(result.changes(), result.outcomes(), diagnostics);
    }
  }

  private void discardEarlierReport() {
    try {
      if (options.report != null && AtomicFile.canBeReplaced(fileAt(options.report))) {
        Files.deleteIfExists(RealPaths.of(fileAt(options.report)));
      }
    } catch (IOException stays) {
      // The error that follows says that the report is not of this run.
    }
  }

  private void writeReport(FixResult result) throws IOException {
    if (options.report != null) {
      AtomicFile.write(fileAt(options.report), out -> out.write(reportOf(result)));
    }
  }

  private byte[] reportOf(FixResult result) throws IOException {
    StringWriter text = new StringWriter();
    FixReport content = new FixReport(result, mode);
    if (String.valueOf(options.report).toLowerCase(Locale.ROOT).endsWith(".json")) {
      content.writeJson(text);
    } else {
      content.writeText(text);
    }
    return text.toString().getBytes(UTF_8);
  }

  private PatchWriter patchWriter(FixResult result) throws IOException {
    List<Path> realRoots = new ArrayList<>();
    for (Path root : roots) {
      realRoots.add(root.toRealPath());
    }
    Path here = terminal.directory().toRealPath();
    base = folderFor(here, realRoots);
    noteBase(here);
    return new PatchWriter(base, result.changes().stream().map(FileChange::file).toList());
  }

  private static Path folderFor(Path here, List<Path> paths) {
    return PatchWriter.folderFor(here, paths)
        .orElseThrow(
            () -> new UsageException("The paths are on different drives. Fix each by itself."));
  }

  private void noteBase(Path here) {
    if (!base.equals(here)) {
      note("paths in the output are relative to " + base + ".");
    }
  }

  /** The command that applies a patch which this run wrote. */
  String commandFor(Path patch) throws IOException {
    return PatchCommandLine.of(patch, base, terminal);
  }

  private Path fileAt(Path name) {
    return terminal.directory().resolve(name);
  }

  private void note(String message) {
    terminal.say(Style.YELLOW, "Note:", message);
  }

  @Override
  public void close() {
    if (lock != null) {
      lock.close();
    }
  }
}
