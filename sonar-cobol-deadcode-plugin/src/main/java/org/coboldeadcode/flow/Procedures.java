package org.coboldeadcode.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Entry;
import org.coboldeadcode.ast.Gap;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.ProcedureName;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.preprocess.WordSet;
import org.jspecify.annotations.Nullable;

/** The sections and paragraphs of one program, and the statements that name them. */
public final class Procedures {
  /** A statement's mention of a procedure. */
  public record Mention(Statement statement, ProcedureName name) {}

  private final Program program;
  private final List<Procedure> all;
  private final int[] starts;
  private final Map<String, List<Procedure>> byName = new HashMap<>();

  /** This map and the next are keyed by the token index of a procedure's name. */
  private final Map<Integer, Procedure.Section> sections = new HashMap<>();

  private final Map<Integer, List<Mention>> mentions = new HashMap<>();
  private final List<ProcedureName> unknown = new ArrayList<>();
  private final BitSet nameTokens = new BitSet();

  public Procedures(Program program) {
    this.program = program;
    all = program.procedures().all();
    starts = new int[all.size()];
    for (int i = 0; i < starts.length; i++) {
      Procedure procedure = all.get(i);
      starts[i] = procedure.name().index();
      nameTokens.set(starts[i]);
      byName.computeIfAbsent(procedure.name().text(), name -> new ArrayList<>(1)).add(procedure);
      if (procedure instanceof Procedure.Section section) {
        sections.put(section.name().index(), section);
        section.paragraphs().forEach(paragraph -> sections.put(paragraph.name().index(), section));
      }
    }
    program.procedures().forEachStatement(this::addMentions);
    for (Entry entry : program.entries()) {
      if (entry instanceof Entry.Embedded embedded) {
        addMentions(embedded.block());
      }
    }
  }

  private void addMentions(Statement statement) {
    List<ProcedureName> names = statement.procedureNames();
    for (int i = 0, size = names.size(); i < size; i++) {
      ProcedureName name = names.get(i);
      Mention mention = new Mention(statement, name);
      List<Procedure> targets = resolve(name);
      nameTokens.set(name.name().index(), name.span().last().index() + 1);
      // Only an executable statement's unknown name is an error. A USE may name a data item, and a
      // WHENEVER's label matters only where an SQL statement obeys it.
      if (targets.isEmpty() && statement.isExecutable()) {
        unknown.add(name);
      }
      for (Procedure target : targets) {
        mentions.computeIfAbsent(target.name().index(), key -> new ArrayList<>(2)).add(mention);
        Procedure.Section qualifier =
            name.section() == null ? null : sections.get(target.name().index());
        if (qualifier != null) {
          mentions
              .computeIfAbsent(qualifier.name().index(), key -> new ArrayList<>(2))
              .add(mention);
        }
      }
    }
  }

  /** Every section and paragraph in source order. */
  public List<Procedure> all() {
    return all;
  }

  /**
   * The procedures that a name may mean where it stands. Compilers resolve a duplicate name
   * differently, so it means all of the duplicates.
   */
  public List<Procedure> resolve(ProcedureName name) {
    return resolve(name, name.name());
  }

  /** What a name means in the section that holds {@code place}. */
  public List<Procedure> resolve(ProcedureName name, Token place) {
    List<Procedure> candidates = named(name.name().text());
    Token qualifier = name.section();
    if (qualifier == null && candidates.size() < 2) {
      return candidates;
    }
    Procedure here = at(place);
    Procedure.Section current = here == null ? null : sections.get(here.name().index());
    List<Procedure> found = new ArrayList<>(1);
    for (Procedure candidate : candidates) {
      Procedure.Section section = sections.get(candidate.name().index());
      boolean matches =
          qualifier != null
              ? section != null && section.name().is(qualifier.text())
              : candidate instanceof Procedure.Section
                  || (section != null && current != null && section.name() == current.name());
      if (matches) {
        found.add(candidate);
      }
    }
    boolean local = found.stream().anyMatch(Procedure.Paragraph.class::isInstance);
    return qualifier != null || local ? found : candidates;
  }

  public List<Procedure> named(String name) {
    return byName.getOrDefault(name, List.of());
  }

  /** The statements that name it, as a target, an end or a qualifier, live or not. */
  public List<Mention> mentionsOf(Procedure procedure) {
    return mentions.getOrDefault(procedure.name().index(), List.of());
  }

  /** The section that holds a paragraph, the section itself, or null. */
  public Procedure.@Nullable Section sectionOf(Procedure procedure) {
    return sections.get(procedure.name().index());
  }

  /** The paragraph, or else the section, that holds the token; null outside all. */
  public @Nullable Procedure at(Token token) {
    int found = Arrays.binarySearch(starts, token.index());
    int index = found >= 0 ? found : -found - 2;
    return index >= 0 && token.index() <= all.get(index).span().last().index()
        ? all.get(index)
        : null;
  }

  /** The procedure whose header stands before this one's, or null. */
  public @Nullable Procedure before(Procedure procedure) {
    int index = Arrays.binarySearch(starts, procedure.name().index());
    return index > 0 ? all.get(index - 1) : null;
  }

  /** As {@link #errors}, and quicker when every name is plainly declared. */
  public static List<Diagnostic> errorsIn(Program program) {
    Set<String> declared = new HashSet<>();
    for (Procedure procedure : program.procedures().all()) {
      declared.add(procedure.name().text());
    }
    List<ProcedureName> doubtful = new ArrayList<>();
    program
        .procedures()
        .forEachStatement(
            statement -> {
              List<ProcedureName> names = statement.procedureNames();
              for (int i = 0, size = names.size(); i < size; i++) {
                ProcedureName name = names.get(i);
                if (name.section() != null || !declared.contains(name.name().text())) {
                  doubtful.add(name);
                }
              }
            });
    return doubtful.isEmpty() ? List.of() : new Procedures(program).errors();
  }

  /**
   * An error for each procedure name that nothing declares. There are none if part of the PROCEDURE
   * DIVISION is missing or not understood, since that part may declare them.
   */
  public List<Diagnostic> errors() {
    if (program.gaps().stream().anyMatch(Gap::inProcedures)) {
      return List.of();
    }
    List<Diagnostic> errors = new ArrayList<>();
    for (ProcedureName name : unknown) {
      String where =
          name.section() == null ? "program " + program.name() : "section " + name.section();
      errors.add(
          Diagnostic.error(
              name.name().file().name(),
              name.name().line(),
              "There is no paragraph or section " + name.name() + " in " + where + "."));
    }
    return errors;
  }

  /**
   * The procedures whose names occur outside any statement that was understood to name them: in
   * text that this build leaves out, in a sentence that was only partly parsed, or after a verb of
   * an unknown dialect. Control may reach them from there.
   */
  List<Procedure> namedInUnknownWays(CompilationUnit unit) {
    List<Procedure> named = new ArrayList<>();
    unit.text().dormantWords().forEach(word -> named.addAll(named(word)));
    Span header = program.procedures().header();
    if (header == null || all.isEmpty()) {
      return named;
    }
    List<Token> tokens = unit.text().tokens();
    WordSet names = WordSet.of(byName.keySet());
    int last = all.get(all.size() - 1).span().last().index();
    for (int i = header.last().index() + 1; i <= last; i++) {
      Token token = tokens.get(i);
      if (token.isWord()
          && !nameTokens.get(i)
          && names.has(token)
          && !isDataName(token, tokens, header)) {
        named.addAll(named(token.text()));
      }
    }
    return named;
  }

  private boolean isDataName(Token word, List<Token> tokens, Span header) {
    return tokens.subList(program.span().first().index(), header.first().index()).stream()
        .anyMatch(token -> token.is(word.text()));
  }
}
