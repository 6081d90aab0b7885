package org.coboldeadcode.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.coboldeadcode.estate.Component;
import org.coboldeadcode.estate.Estate;
import org.coboldeadcode.estate.Names;
import org.coboldeadcode.estate.ProgramSummary.Trait;
import org.coboldeadcode.filenames.FileSuffixes;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.findings.Related;
import org.jspecify.annotations.Nullable;

/**
 * Finds the site's own abend routines: called programs that have no way back. Code after such a
 * CALL is proven dead, so the name must leave no choice of which program is called.
 */
final class AbendInference {

  private final Estate estate;
  private final Set<String> unreadPrograms = new HashSet<>();
  private final Map<Location, Calls> routines = new HashMap<>();

  /**
   * Takes the programs as last analysed; the estate, of which only names matter, may be older.
   *
   * @param others the files that yielded no program
   */
  AbendInference(Estate estate, List<Calls> programs, List<Path> others) {
    this.estate = estate;
    for (Path file : others) {
      String suffix = Classifier.suffixOf(file);
      if (FileSuffixes.UNREAD_LANGUAGES.contains(suffix)
          || FileSuffixes.PROGRAMS.contains(suffix)) {
        unreadPrograms.add(Names.member(file.toString()));
      }
    }
    for (Calls program : programs) {
      if (program.neverReturns()) {
        routines.put(program.summary().component().location(), program);
        program.summary().entries().forEach(entry -> routines.put(entry.location(), program));
      }
    }
  }

  /** The routines that the programs of one file call and that never return, by name. */
  Map<String, Location> calledBy(List<Calls> file) {
    Map<String, Location> found = new TreeMap<>();
    Set<String> doubted = new HashSet<>();
    for (Calls caller : routines.isEmpty() ? List.<Calls>of() : file) {
      for (String literal : caller.called()) {
        String name = literal.toUpperCase(Locale.ROOT);
        Component routine = routineFor(caller, literal, name);
        if (routine == null) {
          doubted.add(name);
        } else {
          found.put(name, routine.location());
        }
      }
    }
    found.keySet().removeAll(doubted);
    return found;
  }

  private @Nullable Component routineFor(Calls caller, String literal, String name) {
    Component self = caller.summary().component();
    List<Component> named = estate.programsNamed(name, self);
    Calls routine = named.size() == 1 ? routines.get(named.get(0).location()) : null;
    if (routine == null || !named.get(0).name().equals(name) || unreadPrograms.contains(name)) {
      return null;
    }
    Component target = named.get(0);
    if (routine.summary().is(Trait.CONTAINED)) {
      return caller.contained().contains(name) ? target : null;
    }
    // In lower case it may be a C function, whose name a program of another application shares.
    return literal.equals(name) || isSameFolder(self, target) ? target : null;
  }

  private static boolean isSameFolder(Component one, Component other) {
    return Objects.equals(Path.of(one.path()).getParent(), Path.of(other.path()).getParent());
  }

  /** The finding, with the place of each inferred routine among the calls that it rests on. */
  static Finding cite(Finding finding, Set<String> endingCalls, Map<String, Location> inferred) {
    if (inferred.isEmpty()) {
      return finding;
    }
    StringBuilder hint = new StringBuilder(finding.hint());
    List<Related> related = new ArrayList<>(finding.related());
    inferred.forEach(
        (name, place) -> {
          if (endingCalls.contains(name)) {
            hint.append(" %s, in %s, has no way back to its caller.".formatted(name, place.path()));
            related.add(new Related(place, "No way through " + name + " returns."));
          }
        });
    return finding.withReasons(hint.toString(), related);
  }
}
