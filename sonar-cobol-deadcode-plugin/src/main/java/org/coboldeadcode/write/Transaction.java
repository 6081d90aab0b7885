package org.coboldeadcode.write;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Changes several files, all of them or none. All new text is on the disk before the first file is
 * touched, and a step that fails takes back those before it.
 *
 * <p>No file system replaces two files at once, so a kill can stop the steps anywhere. What is on
 * the disk is then the first so many of them, each whole. The caller therefore orders the steps so
 * that each leaves a sound state, and may replace one file several times to get there. The next
 * {@link FolderLock} clears away the work files.
 */
public final class Transaction {
  /** A transaction that failed. Its file is the one whose step did. */
  public static final class Aborted extends FileSystemException {
    private static final long serialVersionUID = 1L;

    private final int failedStep;
    private final int stepsInEffect;

    private Aborted(Path file, IOException cause, int failedStep, int stepsInEffect) {
      super(file.toString(), null, AtomicFile.causeOf(cause));
      initCause(cause);
      this.failedStep = failedStep;
      this.stepsInEffect = stepsInEffect;
    }

    /** It counts from 0. */
    public int failedStep() {
      return failedStep;
    }

    /** How many of the first steps could not be taken back. */
    public int stepsInEffect() {
      return stepsInEffect;
    }
  }

  /** With no content, the file is deleted. */
  private record Step(Path file, Path model, AtomicFile.@Nullable Content content) {}

  /** A step that is ready. The work files lie beside the target, since a rename needs one drive. */
  private record Staged(Path target, @Nullable Path replacement, Path former) {}

  private final Disk disk;
  private final List<Step> steps = new ArrayList<>();
  private final List<Staged> staged = new ArrayList<>();

  public Transaction() {
    this(new Disk());
  }

  Transaction(Disk disk) {
    this.disk = disk;
  }

  /** How many steps it has so far. */
  public int size() {
    return steps.size();
  }

  /** Adds a step that writes through a symbolic link, and keeps the file's mode. */
  public void write(Path file, AtomicFile.Content content) {
    write(file, file, content);
  }

  /** Adds a step that gives the file the mode of {@code model}. */
  public void write(Path file, Path model, AtomicFile.Content content) {
    steps.add(new Step(file, model, content));
  }

  /** Adds a step that deletes a file, if it exists. Of a link, it deletes the link. */
  public void delete(Path file) {
    steps.add(new Step(file, file, null));
  }

  /** Asks for all content, while every file is still as it was, and then takes the steps. */
  public void commit() throws Aborted {
    try {
      stageAll();
      takeAll();
    } finally {
      for (Staged step : staged) {
        WorkFiles.discard(step.former());
        if (step.replacement() != null) {
          WorkFiles.discard(step.replacement());
        }
      }
    }
  }

  private void stageAll() throws Aborted {
    for (int i = 0; i < steps.size(); i++) {
      try {
        stage(steps.get(i));
      } catch (IOException e) {
        throw new Aborted(steps.get(i).file(), e, i, 0);
      }
    }
  }

  private void stage(Step step) throws IOException {
    AtomicFile.Content content = step.content();
    Path target = content == null ? step.file().toAbsolutePath() : RealPaths.of(step.file());
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new FileSystemException(target.toString(), null, "it is not a regular file");
    }
    Path folder = RealPaths.folderOf(target);
    Path former = WorkFiles.STAGED.newPathIn(folder);
    if (content == null) {
      staged.add(new Staged(target, null, former));
    } else {
      Path replacement = WorkFiles.STAGED.newPathIn(folder);
      staged.add(new Staged(target, replacement, former));
      disk.create(replacement, step.model(), content);
    }
  }

  private void takeAll() throws Aborted {
    for (int i = 0; i < staged.size(); i++) {
      Staged step = staged.get(i);
      try {
        take(step);
      } catch (IOException e) {
        throw new Aborted(steps.get(i).file(), e, i, takeBack(i));
      }
      // After a power cut, a later folder's step must not have outlasted an earlier one.
      Path folder = RealPaths.folderOf(step.target());
      if (i + 1 == staged.size() || !folder.equals(staged.get(i + 1).target().getParent())) {
        disk.flush(folder);
      }
    }
  }

  private void take(Staged step) throws IOException {
    if (Files.exists(step.target(), NOFOLLOW_LINKS)) {
      disk.keep(step.target(), step.former());
    }
    if (step.replacement() == null) {
      disk.delete(step.target());
    } else {
      disk.rename(step.replacement(), step.target());
    }
  }

  /** Goes back through the same sound states, as far as it can. Returns the steps that remain. */
  private int takeBack(int taken) {
    for (int remaining = taken; remaining > 0; remaining--) {
      Staged step = staged.get(remaining - 1);
      try {
        if (Files.exists(step.former(), NOFOLLOW_LINKS)) {
          disk.rename(step.former(), step.target());
        } else {
          disk.delete(step.target());
        }
      } catch (IOException e) {
        return remaining;
      }
    }
    return 0;
  }
}
