package org.coboldeadcode.estate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.coboldeadcode.estate.Use.Strength;

/** Finds what a use names. Where several members have the name, each of them may be meant. */
final class UseResolver {
  private final Map<Kind, Map<String, List<Component>>> index = new EnumMap<>(Kind.class);
  private final Set<String> names = new HashSet<>();
  private final Set<Component> contained = new HashSet<>();
  private final Map<Component, ScreenMap> maps;

  UseResolver(
      List<Component> components, List<ProgramSummary> programs, Map<Component, ScreenMap> maps) {
    for (ProgramSummary program : programs) {
      if (program.is(ProgramSummary.Trait.CONTAINED)) {
        contained.add(program.component());
      }
    }
    this.maps = maps;
    for (Component component : components) {
      component.names().forEach(name -> add(component.kind().namespace(), name, component));
      if (component.kind() == Kind.PROGRAM) {
        // A COPY statement may name a whole program, to make it a contained program of another.
        add(Kind.COPYBOOK, Names.fileName(component.path()), component);
      }
    }
  }

  private void add(Kind kind, String name, Component component) {
    names.add(name);
    index
        .computeIfAbsent(kind, key -> new HashMap<>())
        .computeIfAbsent(name, key -> new ArrayList<>(1))
        .add(component);
  }

  /** Whether any member has the name. */
  boolean knows(String name) {
    return names.contains(name);
  }

  List<Component> targets(Component user, Use use) {
    List<Component> named =
        index.getOrDefault(use.kind(), Map.of()).getOrDefault(use.name(), List.of());
    if (named.isEmpty() || use.strength() == Strength.UNRESOLVED) {
      return List.of();
    }
    if (use.kind() == Kind.MAP) {
      return preferring(
          named, map -> Objects.requireNonNull(maps.get(map)).mapset().equals(use.mapset()));
    }
    if (use.kind() != Kind.PROGRAM || contained.isEmpty()) {
      return named;
    }
    // A contained program can be called only from its own file.
    return named.stream()
        .filter(program -> !contained.contains(program) || program.path().equals(user.path()))
        .toList();
  }

  private static List<Component> preferring(List<Component> all, Predicate<Component> better) {
    List<Component> preferred = all.stream().filter(better).toList();
    return preferred.isEmpty() ? all : preferred;
  }
}
