package org.coboldeadcode.summary;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Entry;
import org.coboldeadcode.ast.Gap;
import org.coboldeadcode.ast.Node;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.estate.Card;
import org.coboldeadcode.estate.Component;
import org.coboldeadcode.estate.Component.Start;
import org.coboldeadcode.estate.Kind;
import org.coboldeadcode.estate.Names;
import org.coboldeadcode.estate.ProgramSummary;
import org.coboldeadcode.estate.ProgramSummary.Trait;
import org.coboldeadcode.estate.Use;
import org.coboldeadcode.estate.Use.Strength;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.flow.Flow;
import org.coboldeadcode.preprocess.Inclusion;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.source.SourceFile;
import org.coboldeadcode.symbols.Scope;

/** Takes from a program's tree the little that the estate needs to know of it. */
public final class Summarizer {
  private static final String IMS_ENTRY = "DLITCBL";

  private static final int SHORTEST_MENTION = 4;

  private final StatementUseFinder uses;
  private final Predicate<Node> isLive;
  private final Program program;
  private final CompilationUnit unit;
  private final Component component;
  private final List<Component> entries = new ArrayList<>();
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  private final Set<String> ownNames = new HashSet<>();
  private final BitSet deadTokens = new BitSet();

  private Summarizer(Scope scope, Flow flow) {
    unit = scope.symbols().unit();
    isLive = flow::isLive;
    program = flow.program();
    uses = new StatementUseFinder(scope, isLive);
    String name = program.name().toUpperCase(Locale.ROOT);
    component = new Component(Kind.PROGRAM, name, locate(program.span()), Start.NEVER);
  }

  /** The summary holds no token and no node. */
  public static ProgramSummary summarize(Scope scope, Flow flow) {
    Summarizer summarizer = new Summarizer(scope, flow);
    summarizer.readHeader();
    scope.statements().forEach(summarizer::read);
    summarizer.readUnknownText();
    if (!flow.program().isContained()) {
      summarizer.readInclusions();
    }
    List<Card> heldJcl = summarizer.readLiterals();
    return new ProgramSummary(summarizer.component, summarizer.entries, summarizer.traits, heldJcl);
  }

  /**
   * Sums up a file that was not understood: it stays, and so does whatever its words could name.
   *
   * @param copybooks the paths of those that it may include
   */
  public static ProgramSummary summarizeUnknown(
      String path, List<Token> words, List<String> copybooks) {
    Location start = new Location(path, 1, 0, 1, 0);
    Component file = new Component(Kind.PROGRAM, Names.member(path), start, Start.UNKNOWN);
    Set<String> names = new LinkedHashSet<>();
    boolean afterKeyword = false;
    for (Token word : words) {
      if (afterKeyword && word.kind() != Token.Kind.PERIOD) {
        file.alias(nameIn(word));
        afterKeyword = false;
      }
      afterKeyword |= word.is("PROGRAM-ID") || word.is("ENTRY");
      if (word.kind() == Token.Kind.EXEC) {
        word.parts().forEach(part -> names.add(nameIn(part)));
      } else if (word.isWord() || word.kind() == Token.Kind.LITERAL) {
        names.add(nameIn(word));
      }
    }
    names.remove("");
    file.mayName(names);
    for (String copybook : copybooks) {
      file.add(Use.of(Kind.COPYBOOK, Names.fileName(copybook), "COPY", start).as(Strength.FOUND));
    }
    return new ProgramSummary(file, List.of(), Set.of(), List.of());
  }

  private void readHeader() {
    if (unit.programs().get(0).span().first() == program.span().first()) {
      component.alias(Names.member(unit.text().file().name()));
    }
    for (Token token : unit.tokens(program.header())) {
      if (token.kind() == Token.Kind.LITERAL) {
        component.alias(LiteralText.text(token).strip());
      }
    }
    if (program.isContained()) {
      traits.add(Trait.CONTAINED);
    }
    if (!program.procedures().parameters().isEmpty() || program.isFunction()) {
      traits.add(Trait.TAKES_PARAMETERS);
    }
    for (Entry entry : program.entries()) {
      if (entry instanceof Entry.FileControl) {
        traits.add(Trait.HAS_FILES);
      } else if (entry instanceof Entry.Environment part && part.paragraph().equals("REPOSITORY")) {
        unit.tokens(part.span())
            .forEach(token -> mayUse(component, Kind.PROGRAM, token, "REPOSITORY"));
      }
    }
  }

  private void read(Statement statement) {
    boolean live = isLive.test(statement);
    if (!live) {
      int end = statement.branches().isEmpty() ? statement.span().last().index() + 1 : 0;
      deadTokens.set(Math.min(statement.span().first().index(), end), end);
    }
    if (statement instanceof Statement.EntryPoint entry) {
      String name = entry.name().strip().toUpperCase(Locale.ROOT);
      Start start = name.equals(IMS_ENTRY) ? Start.ALWAYS : Start.NEVER;
      ownNames.add(name);
      entries.add(new Component(Kind.ENTRY, name, locate(entry.span()), start));
    } else if (statement instanceof Statement.Cics) {
      traits.add(Trait.USES_CICS);
    }
    for (Use use : uses.of(statement)) {
      if (live || use.keepsTarget()) {
        component.add(live ? use : use.as(Strength.DEAD));
      }
    }
  }

  /**
   * Adds the uses that the tree does not show. A missing copybook in the PROCEDURE DIVISION may
   * call any program, and text that only another build compiles may name programs and copybooks.
   */
  private void readUnknownText() {
    for (Gap gap : program.gaps()) {
      if (gap.inProcedures()) {
        Token copy = gap.span().first();
        Use unseen = Use.of(Kind.PROGRAM, copy.text(), "missing copybook", copy.location());
        component.add(unseen.as(Strength.UNRESOLVED));
      }
    }
    Location header = locate(program.header());
    for (String word : unit.text().dormantWords().stream().sorted().toList()) {
      for (Kind kind : List.of(Kind.PROGRAM, Kind.COPYBOOK)) {
        String name = Names.member(word.replaceAll("[\"']", ""));
        component.add(Use.of(kind, name, "text for another build", header).as(Strength.POSSIBLE));
      }
    }
  }

  private static void mayUse(Component user, Kind kind, Token token, String how) {
    String name = nameIn(token);
    if (!name.isEmpty()) {
      user.add(Use.of(kind, name, how, user.location()).as(Strength.POSSIBLE));
    }
  }

  private static String nameIn(Token token) {
    return token.isWord() ? token.text() : Names.member(LiteralText.text(token));
  }

  private void readInclusions() {
    List<Procedure> dead = new ArrayList<>(program.procedures().all());
    dead.removeIf(procedure -> isLive.test(procedure) || procedure instanceof Procedure.Section);
    for (Inclusion inclusion : unit.text().inclusions()) {
      SourceFile copybook = inclusion.copybook();
      String name = Names.fileName(copybook != null ? copybook.name() : inclusion.member());
      Use use = Use.of(Kind.COPYBOOK, name, "COPY", inclusion.statement().location());
      boolean inDeadCode = false;
      for (Procedure paragraph : dead) {
        inDeadCode |= holds(paragraph, inclusion);
      }
      if (inDeadCode) {
        use = use.as(Strength.DEAD);
      }
      // A copybook that was found is marked so, or one outside the scanned paths would be listed as
      // missing.
      component.add(copybook != null && !inDeadCode ? use.as(Strength.FOUND) : use);
    }
  }

  private boolean holds(Procedure paragraph, Inclusion inclusion) {
    return !inclusion.isEmpty()
        && !inclusion.hasDirectives()
        && paragraph.header().last().index() < inclusion.firstIndex()
        && inclusion.lastIndex() <= paragraph.span().last().index()
        && deadTokens.get(inclusion.firstIndex());
  }

  /**
   * Notes each literal that could be a program's name. If any literal looks like a JCL EXEC
   * statement, the program may submit a job, and all its literals are returned as cards.
   */
  private List<Card> readLiterals() {
    List<Token> literals = new ArrayList<>();
    Set<String> mentioned = new HashSet<>(ownNames);
    boolean holdsJcl = false;
    List<Token> tokens = unit.text().tokens();
    for (int i = program.span().first().index(), last = program.span().last().index();
        i <= last;
        i++) {
      Token token = tokens.get(i);
      if (token.kind() == Token.Kind.LITERAL && !deadTokens.get(token.index())) {
        literals.add(token);
        holdsJcl |= token.text().startsWith("//", 1) && token.text().contains(" EXEC ");
        String text =
            token.text().length() > SHORTEST_MENTION ? LiteralText.text(token).strip() : "";
        if (text.length() >= SHORTEST_MENTION && Names.isName(text) && mentioned.add(text)) {
          component.add(
              Use.of(Kind.PROGRAM, text, "literal", token.location()).as(Strength.MENTION));
        }
      }
    }
    return holdsJcl
        ? literals.stream()
            .map(token -> Card.of(LiteralText.text(token), token.location()))
            .toList()
        : List.of();
  }

  /** Where the span lies in the program's own file; copied text lies at its COPY. */
  private static Location locate(Span span) {
    Token first = inOwnFile(span.first());
    Token last = inOwnFile(span.last());
    return new Location(
        first.file().name(), first.line(), first.offset(), last.endLine(), last.endOffset());
  }

  private static Token inOwnFile(Token token) {
    Inclusion inclusion = token.inclusion();
    return inclusion == null ? token : inOwnFile(inclusion.statement());
  }
}
