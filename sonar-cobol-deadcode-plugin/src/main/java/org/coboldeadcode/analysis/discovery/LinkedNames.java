package org.coboldeadcode.analysis.discovery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The names that symbolic and hard links give to the files of an estate. A file is one member
 * however many names it has, so that a finding in a copybook is checked against the includers of
 * all its names.
 */
public final class LinkedNames {
  private final List<Path> roots;
  private final Set<Path> realRoots = new HashSet<>();
  private final Map<Path, Path> ownNames = new HashMap<>();
  private final Map<Path, List<Path>> otherNames = new HashMap<>();

  /**
   * Chooses each file's own name.
   *
   * @param identities for each name that is known, what it leads to
   */
  LinkedNames(Map<Path, Object> identities, Predicate<Path> isScanned, List<Path> roots) {
    this.roots = roots;
    Map<Object, List<Path>> byFile = new HashMap<>();
    identities.forEach(
        (name, file) -> byFile.computeIfAbsent(file, key -> new ArrayList<>(1)).add(name));
    for (List<Path> names : byFile.values()) {
      if (names.size() > 1) {
        names.sort(
            Comparator.comparing((Path name) -> !isScanned.test(name))
                .thenComparing(LinkedNames::symbolicLinksIn)
                .thenComparing(Comparator.naturalOrder()));
        Path own = names.remove(0);
        otherNames.put(own, names);
        names.forEach(other -> ownNames.put(other, own));
      }
    }
  }

  private static long symbolicLinksIn(Path name) {
    return Stream.iterate(name, Objects::nonNull, Path::getParent)
        .filter(Files::isSymbolicLink)
        .count();
  }

  /** The name under which a file is analysed and reported. */
  public Path ownName(Path name) {
    return ownNames.getOrDefault(name, name);
  }

  /** The names of a member other than its own. */
  public List<Path> otherNames(Path member) {
    return otherNames.getOrDefault(member, List.of());
  }

  /**
   * A hard link to the member. It would keep the old text if the member were replaced by a new
   * file.
   */
  public Optional<Path> hardLinkTo(Path member) {
    return otherNames(member).stream()
        .filter(other -> !realPathOf(other).equals(realPathOf(member)))
        .findFirst();
  }

  /** Whether only a link brings the member under the scanned paths. */
  public boolean liesOutside(Path member) {
    return Stream.iterate(realPathOf(member), Objects::nonNull, Path::getParent)
        .noneMatch(realRoots()::contains);
  }

  /**
   * Resolved on first use: only a command that edits needs them, and under SonarQube every file is
   * a root.
   */
  private synchronized Set<Path> realRoots() {
    if (realRoots.isEmpty()) {
      roots.forEach(root -> realRoots.add(realPathOf(root)));
    }
    return realRoots;
  }

  private static Path realPathOf(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException gone) {
      // Whoever reads it next reports that.
      return file;
    }
  }
}
