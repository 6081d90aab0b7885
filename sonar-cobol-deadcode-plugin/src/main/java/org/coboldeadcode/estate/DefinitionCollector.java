package org.coboldeadcode.estate;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coboldeadcode.estate.Component.Start;
import org.coboldeadcode.estate.MemberContents.Definition;
import org.coboldeadcode.estate.MemberContents.Trait;
import org.coboldeadcode.estate.OtherMembers.Member;
import org.coboldeadcode.findings.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Collects the parts, statements and diagnostics that readers find: first for one member, and then
 * for the whole estate.
 */
final class DefinitionCollector {
  private final List<Component> components = new ArrayList<>();
  // A JCL procedure is expanded for each job that runs it, and the set reports each of its faults
  // once.
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  private final Map<Component, ScreenMap> maps = new LinkedHashMap<>();
  private final List<JclStatement> jcl = new ArrayList<>();
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  Component define(Kind kind, String name, Card card, Start start) {
    return add(new Component(kind, name, card.location(), start));
  }

  Component add(Component component) {
    components.add(component);
    return component;
  }

  /**
   * Reports an error on the card, and counts each of its words as a possible use, so that nothing
   * it may name is reported as unused.
   */
  void notUnderstood(Card card, String cause) {
    String path = card.location().path();
    diagnostics.add(
        Diagnostic.error(path, card.line(), cause + ". The names in it count as possible uses."));
    card.mayUseAnything(define(Kind.RESOURCE, Names.member(path), card, Start.ALWAYS));
  }

  void warn(Card card, String message) {
    diagnostics.add(Diagnostic.warning(card.location().path(), card.line(), message));
  }

  void describe(Component component, ScreenMap map) {
    maps.put(component, map);
  }

  Map<Component, ScreenMap> maps() {
    return maps;
  }

  void addJcl(List<JclStatement> statements) {
    jcl.addAll(statements);
  }

  void note(Trait trait) {
    traits.add(trait);
  }

  boolean hasCicsDefinitions() {
    return traits.contains(Trait.DEFINES_CICS_RESOURCES);
  }

  List<Component> components() {
    return components;
  }

  Set<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** What was collected from one member, as a value. */
  MemberContents toContents(String path, @Nullable Member listing) {
    List<Definition> definitions =
        components.stream().map(each -> Definition.of(each, maps.get(each))).toList();
    return new MemberContents(path, listing, definitions, jcl, traits, List.copyOf(diagnostics));
  }

  /** Takes in all of a member but its JCL, which the {@link JclLibrary} keeps. */
  void addAll(MemberContents contents) {
    for (Definition definition : contents.definitions()) {
      Component component = add(definition.toComponent());
      if (definition.map() != null) {
        describe(component, definition.map());
      }
    }
    traits.addAll(contents.traits());
    diagnostics.addAll(contents.diagnostics());
  }
}
