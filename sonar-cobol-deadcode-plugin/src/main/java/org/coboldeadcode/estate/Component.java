package org.coboldeadcode.estate;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.coboldeadcode.findings.Location;

/** A part of the estate that can use others or be used. Components compare by identity. */
public final class Component {
  /** Whether something outside the source starts a component. */
  public enum Start {
    NEVER,
    ALWAYS,
    /**
     * It is taken to be started from outside unless another member names it, as an operator may
     * start a procedure that no job runs.
     */
    UNLESS_NAMED,
    /** Its text was not understood, so no verdict is given on it. */
    UNKNOWN
  }

  private final Kind kind;
  private final String name;
  private final Location location;
  private final Start start;
  private final Set<String> names = new LinkedHashSet<>();
  private final Set<Use> uses = new LinkedHashSet<>();

  /**
   * The words of a program that was not understood. They are kept as strings and not as uses,
   * because there are thousands and hardly any names a member.
   */
  private List<String> unclearWords = List.of();

  public Component(Kind kind, String name, Location location, Start start) {
    this.kind = kind;
    this.name = name;
    this.location = location;
    this.start = start;
    names.add(name);
  }

  /**
   * A component with the same names and uses, to which more can be added without changing this one.
   */
  Component copy() {
    Component copy = new Component(kind, name, location, start);
    copy.names.addAll(names);
    copy.uses.addAll(uses);
    copy.unclearWords = unclearWords;
    return copy;
  }

  public Kind kind() {
    return kind;
  }

  public String name() {
    return name;
  }

  public Location location() {
    return location;
  }

  public String path() {
    return location.path();
  }

  Start start() {
    return start;
  }

  /** Every name that it answers to, in upper case. */
  public Set<String> names() {
    return names;
  }

  public Set<Use> uses() {
    return uses(word -> true);
  }

  /**
   * Its uses. A word of text that was not understood becomes a use only if {@code wanted} accepts
   * it.
   */
  Set<Use> uses(Predicate<String> wanted) {
    if (unclearWords.isEmpty()) {
      return uses;
    }
    Set<Use> all = new LinkedHashSet<>();
    for (String word : unclearWords) {
      if (wanted.test(word)) {
        for (Kind named : List.of(Kind.PROGRAM, Kind.MAP)) {
          all.add(
              new Use(
                  named,
                  word,
                  "",
                  "text that was not understood",
                  location,
                  Use.Strength.POSSIBLE));
        }
      }
    }
    all.addAll(uses);
    return all;
  }

  /** Notes the words of text that was not understood. Each may name a program or a map. */
  public void mayName(Collection<String> words) {
    unclearWords = List.copyOf(words);
  }

  public void alias(String other) {
    names.add(other);
  }

  public void add(Use use) {
    uses.add(use);
  }

  /** As a message names it: "job MONTHEND". */
  @Override
  public String toString() {
    return kind.noun() + " " + name;
  }
}
