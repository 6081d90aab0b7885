package org.coboldeadcode.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.ProcedureName;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.symbols.Scope;
import org.jspecify.annotations.Nullable;

/** What the names of paragraphs and sections mean in one program. */
final class ProcedureNames {
  private final Scope scope;
  private final List<Procedure> all;
  private final Map<String, List<Procedure>> byName = new HashMap<>();
  private final IdentityHashMap<Procedure, Procedure.Section> sections = new IdentityHashMap<>();

  ProcedureNames(Scope scope) {
    this.scope = scope;
    all = scope.program().procedures().all();
    for (Procedure procedure : all) {
      byName.computeIfAbsent(procedure.name().text(), name -> new ArrayList<>(1)).add(procedure);
      if (procedure instanceof Procedure.Section section) {
        sections.put(section, section);
        section.paragraphs().forEach(paragraph -> sections.put(paragraph, section));
      }
    }
  }

  List<Procedure> resolve(ProcedureName name) {
    return resolve(name, name.name());
  }

  /** Compilers differ on a name that is defined twice, so it means both. */
  List<Procedure> resolve(ProcedureName name, Token place) {
    List<Procedure> named = named(name.name().text());
    Token qualifier = name.section();
    if (qualifier != null) {
      return where(named, section -> section.name().is(qualifier.text()));
    }
    if (named.size() < 2) {
      return named;
    }
    List<Procedure> near =
        new ArrayList<>(where(named, section -> section.span().contains(Span.of(place))));
    near.removeIf(Procedure.Section.class::isInstance);
    if (near.isEmpty()) {
      return named;
    }
    named.stream().filter(Procedure.Section.class::isInstance).forEach(near::add);
    return near;
  }

  List<Procedure> named(String name) {
    return byName.getOrDefault(name, List.of());
  }

  /** The section that holds a paragraph, the section itself, or null. */
  Procedure.@Nullable Section sectionOf(Procedure procedure) {
    return sections.get(procedure);
  }

  String fullName(Procedure procedure) {
    Procedure.Section section = sections.get(procedure);
    return section == null || procedure instanceof Procedure.Section
        ? procedure.name().text()
        : procedure.name() + " OF " + section.name();
  }

  /** Those that switched-off text names, or a statement whose use of them is not understood. */
  List<Procedure> namedObscurely() {
    CompilationUnit unit = scope.symbols().unit();
    Set<String> words = new TreeSet<>(unit.text().dormantWords());
    Span header = scope.program().procedures().header();
    if (header != null && !all.isEmpty()) {
      BitSet understood = new BitSet();
      all.forEach(procedure -> understood.set(procedure.name().index()));
      for (Statement statement : scope.statements()) {
        for (ProcedureName name : statement.procedureNames()) {
          understood.set(name.name().index(), name.span().last().index() + 1);
        }
      }
      List<Token> before = unit.tokens(new Span(scope.program().span().first(), header.last()));
      for (Token word : unit.tokens(header.through(all.get(all.size() - 1).span()))) {
        if (word.isWord()
            && !understood.get(word.index())
            && byName.containsKey(word.text())
            && before.stream().noneMatch(declared -> declared.is(word.text()))) {
          words.add(word.text());
        }
      }
    }
    return words.stream().flatMap(word -> named(word).stream()).toList();
  }

  private List<Procedure> where(List<Procedure> procedures, Predicate<Procedure.Section> test) {
    return procedures.stream()
        .filter(procedure -> sections.containsKey(procedure) && test.test(sections.get(procedure)))
        .toList();
  }
}
