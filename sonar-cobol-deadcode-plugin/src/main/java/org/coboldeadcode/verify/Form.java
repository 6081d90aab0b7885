package org.coboldeadcode.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Entry;
import org.coboldeadcode.ast.Node;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.ProcedureDivision;
import org.coboldeadcode.ast.ProcedureName;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.ast.Sentence;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.Token;

/** What a compiler demands of all code, live or not, though this tool's parser lets it pass. */
final class Form {
  private static final Set<String> INPUT_OUTPUT =
      Set.of("INPUT-OUTPUT", "FILE-CONTROL", "I-O-CONTROL");

  private Form() {}

  static void demandNoNewFault(StepGraph original, StepGraph edited) {
    Set<String> faults = faults(edited);
    if (!faults.isEmpty()) {
      faults.removeAll(faults(original));
    }
    if (!faults.isEmpty()) {
      throw new Mismatch(faults.iterator().next());
    }
  }

  /** The faults of a program, each as a clause that says what an edit would have done. */
  private static Set<String> faults(StepGraph graph) {
    Set<String> faults = new TreeSet<>();
    for (Procedure procedure : graph.scope().program().procedures().all()) {
      List<Sentence> sentences = procedure.sentences();
      if (!sentences.isEmpty() && sentences.get(sentences.size() - 1).period() == null) {
        faults.add(procedure.name() + " would not end with a period");
      }
    }
    for (Statement statement : graph.scope().statements()) {
      for (Branch branch : statement.branches()) {
        if (branch.statements().stream().noneMatch(inner -> isCompiledWith(branch, inner))) {
          faults.add("the branch " + Mismatch.quote(branch.head()) + " would be empty");
        }
      }
      if (statement instanceof Statement.If
          && statement.branches().stream().allMatch(branch -> branch.statements().isEmpty())) {
        faults.add(
            "the IF "
                + Mismatch.quote(statement.branches().get(0).head())
                + " would hold no statement");
      }
      addNameFaults(statement, graph, faults);
    }
    return faults;
  }

  private static boolean isCompiledWith(Branch branch, Statement statement) {
    Token verb = statement.span().first();
    return statement.isExecutable()
        && (!verb.isConditional() || verb.variant() == branch.head().first().variant());
  }

  private static void addNameFaults(Statement statement, StepGraph graph, Set<String> faults) {
    for (ProcedureName name : statement.procedureNames()) {
      List<Procedure> targets = graph.names().resolve(name);
      if (targets.isEmpty()) {
        faults.add(name.name() + " would be named but not defined");
      } else if (statement instanceof Statement.Alter alter
          && alter.alters(name)
          && targets.get(0).sentences().isEmpty()) {
        faults.add(name.name() + " would be altered but hold no GO TO");
      }
    }
  }

  /**
   * Whether the two have the same headers, but for those of files in a program that has none left.
   */
  static boolean haveSameFrame(CompilationUnit before, CompilationUnit after) {
    List<Program> edited = after.allPrograms();
    return before.allPrograms().size() == edited.size()
        && StepWords.areSame(frame(before, edited), frame(after, edited));
  }

  /** The first words of the headers that a program with these entries can do without. */
  private static Set<String> needlessHeaders(List<Entry> entries) {
    Set<String> words = new HashSet<>(INPUT_OUTPUT);
    words.add("FILE");
    for (Entry entry : entries) {
      if (entry instanceof Entry.FileControl
          || (entry instanceof Entry.Environment clause
              && INPUT_OUTPUT.contains(clause.paragraph()))) {
        words.removeAll(INPUT_OUTPUT);
      } else if ((entry instanceof Entry.FileDescription file && !file.indicator().equals("CD"))
          || (entry instanceof Entry.DataDescription item && item.area() == Entry.Area.FILE)) {
        words.remove("FILE");
      }
    }
    return words;
  }

  private static void markHeaders(Set<String> words, List<Token> tokens, BitSet marks) {
    boolean inHeader = false;
    for (Token token : tokens) {
      if (!marks.get(token.index())) {
        inHeader =
            words.contains(token.text()) || (inHeader && (token.is("SECTION") || token.is(".")));
        marks.set(token.index(), inHeader);
      }
    }
  }

  /** The tokens outside entries and procedures: headers of divisions, USING, END PROGRAM. */
  private static List<Token> frame(CompilationUnit unit, List<Program> edited) {
    BitSet inside = new BitSet();
    List<Program> programs = unit.allPrograms();
    for (int i = 0; i < programs.size(); i++) {
      Program program = programs.get(i);
      ProcedureDivision division = program.procedures();
      List<List<? extends Node>> parts =
          List.of(
              program.entries(),
              division.declaratives(),
              division.opening(),
              division.procedures());
      for (List<? extends Node> nodes : parts) {
        nodes.forEach(
            node -> inside.set(node.span().first().index(), node.span().last().index() + 1));
      }
      Span header = division.header();
      markHeaders(
          needlessHeaders(edited.get(i).entries()),
          unit.tokens(header == null ? program.span() : program.header().through(header)),
          inside);
    }
    List<Token> tokens = unit.text().tokens();
    List<Token> frame = new ArrayList<>();
    for (int i = inside.nextClearBit(0); i < tokens.size(); i = inside.nextClearBit(i + 1)) {
      frame.add(tokens.get(i));
    }
    return frame;
  }
}
