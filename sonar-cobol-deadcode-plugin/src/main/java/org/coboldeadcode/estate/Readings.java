package org.coboldeadcode.estate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coboldeadcode.estate.Component.Start;
import org.coboldeadcode.findings.Diagnostic;

/** What the readers of JCL, CSD, BMS and control statements have found so far. */
final class Readings {
  private final List<Component> components = new ArrayList<>();
  // A procedure is read again for each job that runs it, and is to be complained about once.
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  private final Map<Component, ScreenMap> maps = new LinkedHashMap<>();
  private boolean hasCicsDefinitions;

  Component define(Kind kind, String name, Card card, Start start) {
    return add(new Component(kind, name, card.location(), start));
  }

  Component add(Component component) {
    components.add(component);
    return component;
  }

  /** Reports the card, and keeps whatever it names. */
  void notUnderstood(Card card, String cause) {
    String path = card.location().path();
    diagnostics.add(
        Diagnostic.error(path, card.line(), cause + ". The names in it count as possible uses."));
    card.mayUseAnything(define(Kind.RESOURCE, Names.member(path), card, Start.ALWAYS));
  }

  void warn(Card card, String message) {
    diagnostics.add(Diagnostic.warning(card.location().path(), card.line(), message));
  }

  void describe(ScreenMap map) {
    maps.put(map.component(), map);
  }

  Map<Component, ScreenMap> maps() {
    return maps;
  }

  void sawCicsDefinition() {
    hasCicsDefinitions = true;
  }

  boolean hasCicsDefinitions() {
    return hasCicsDefinitions;
  }

  List<Component> components() {
    return components;
  }

  Set<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
