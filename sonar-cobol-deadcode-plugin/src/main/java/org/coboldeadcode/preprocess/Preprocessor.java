package org.coboldeadcode.preprocess;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.preprocess.Token.Kind;
import org.coboldeadcode.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** Expands COPY and INCLUDE, and follows the directives, for one source file. */
public final class Preprocessor {
  /** Which conditional text to keep. */
  public enum Builds {
    /**
     * Keeps debugging lines, and every arm of a {@code >>IF} that the source does not decide. Their
     * tokens are marked as conditional.
     */
    ALL,
    /** What a compiler sees with no option. */
    DEFAULT
  }

  private static final WordSet NOTABLE = WordSet.of("COPY", "EXEC", "==", "DIVISION", "REPLACE");

  private static final Pattern BETWEEN_OPTIONS = Pattern.compile("[\\s,]+(?![^(]*\\)|[\"'(])");

  private final SourceFile program;
  private final CopybookLibrary library;
  private final Builds builds;
  private final ConditionalCompilation conditionals;
  private final List<Inclusion> inclusions = new ArrayList<>();
  private final List<Token> directives = new ArrayList<>();
  private final List<String> options = new ArrayList<>();
  private final Set<String> wordsLeftOut = new HashSet<>();
  private final List<String> doubts = new ArrayList<>();
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  private final Set<String> missing = new HashSet<>();
  private final Deque<Path> chain = new ArrayDeque<>();
  private final SqlIncludePeriods includePeriods = new SqlIncludePeriods();
  private int wordCount;
  private boolean inBlock;
  private boolean inProcedures;

  /**
   * Whether the word REPLACE was seen. Most programs lack it, and need no second pass over their
   * words.
   */
  private boolean mayReplace;

  private Preprocessor(SourceFile program, CopybookLibrary library, Builds builds) {
    this.program = program;
    this.library = library;
    this.builds = builds;
    conditionals = new ConditionalCompilation(builds == Builds.ALL);
  }

  /**
   * Preprocesses a file. Its words become the result's tokens, so scan it anew for each call.
   *
   * @throws RefusedException when the text cannot be put together
   */
  public static ProgramText run(ScannedFile file, CopybookLibrary library, Builds builds) {
    return new Preprocessor(file.file(), library, builds).run(file);
  }

  private ProgramText run(ScannedFile file) {
    List<Token> words = new ArrayList<>(file.words().size() * 2);
    expand(file, null, words);
    words = includePeriods.settle(words);
    if (conditionals.isOpen()) {
      throw new RefusedException(
          directives.get(directives.size() - 1), "A >>IF or >>EVALUATE is never ended.");
    }
    List<Token> tokens =
        TokenAssembler.assemble(
            mayReplace ? ReplaceStatements.apply(words, directives, doubts) : words);
    for (Token directive : directives) {
      for (Inclusion in = directive.inclusion; in != null; in = in.parent()) {
        in.hasDirectives = true;
      }
    }
    return new ProgramText(
        program,
        tokens,
        inclusions,
        directives,
        options,
        wordsLeftOut,
        doubts,
        List.copyOf(diagnostics));
  }

  /** Adds the words of a member to {@code out}. */
  private void expand(ScannedFile file, @Nullable Inclusion inclusion, List<Token> out) {
    diagnostics.addAll(file.diagnostics());
    chain.push(file.file().path());
    List<Token> words = file.words();
    int start = out.size();
    int size = words.size();
    boolean inPseudoText = false;
    int at = 0;
    while (at < size) {
      Token word = placed(words.get(at++), inclusion);
      if (word.kind() == Kind.DIRECTIVE) {
        directive(word);
      } else if (!conditionals.isCompiled()
          || (builds == Builds.DEFAULT && word.isOnDebuggingLine())) {
        wordsLeftOut.add(word.text());
      } else if (word.kind() == Kind.INCLUDE) {
        // Panvalet and Librarian expand ++INCLUDE and -INC before any compiler reads the text, so
        // these count even inside an EXEC block or pseudo-text.
        include(word, word.text(), null, ReplacingOperands.NONE, out);
      } else if (inBlock && word.is("COPY") && isCopyStatement(words, at)) {
        at = copy(word, new WordCursor(words, at), out);
      } else if (inBlock || inPseudoText) {
        inBlock &= !word.is("END-EXEC");
        inPseudoText &= !word.is("==");
        mayReplace |= word.is("REPLACE");
        out.add(word);
      } else if (!NOTABLE.has(word)) {
        out.add(word);
      } else if (word.is("COPY")) {
        at = copy(word, new WordCursor(words, at), out);
      } else if (word.is("EXEC") && isSqlInclude(words, at)) {
        at = sqlInclude(word, new WordCursor(words, at + 2), out);
      } else {
        inBlock = word.is("EXEC");
        inPseudoText = word.is("==") && out.size() > start && opensPseudoText(out);
        mayReplace |= word.is("REPLACE");
        if (word.is("DIVISION") && out.size() > start) {
          inProcedures = out.get(out.size() - 1).is("PROCEDURE");
        }
        out.add(word);
      }
    }
    chain.pop();
  }

  /**
   * Whether a COPY inside an EXEC block is COBOL's COPY statement. CICS and SQL have a keyword COPY
   * too, but no member name and period follow theirs.
   */
  private static boolean isCopyStatement(List<Token> words, int at) {
    WordCursor cursor = new WordCursor(words, at);
    do {
      if (cursor.atEnd() || cursor.sees("END-EXEC") || cursor.sees("(")) {
        return false;
      }
      cursor.name();
    } while (cursor.accept("OF") || cursor.accept("IN"));
    return cursor.sees(".") || cursor.sees("REPLACING") || cursor.sees("SUPPRESS");
  }

  private static boolean opensPseudoText(List<Token> before) {
    return Set.of("REPLACE", "BY", "==").contains(before.get(before.size() - 1).text());
  }

  private Token placed(Token scanned, @Nullable Inclusion inclusion) {
    Token word = inclusion == null ? scanned : scanned.copy();
    if (inclusion != null) {
      word.inclusion = inclusion;
      word.flags |= inclusion.statement().flags & (Token.DEBUGGING | Token.AFTER_END_EXEC);
    }
    word.variant = conditionals.arm() * 2 + (word.isOnDebuggingLine() ? 1 : 0);
    word.variant |= word.followsEndExec() ? Token.AFTER_END_EXEC_VARIANT : 0;
    count(1, word);
    return word;
  }

  private void count(int words, Token at) {
    wordCount += words;
    if (wordCount > Limits.EXPANDED_WORDS) {
      throw RefusedException.tooLarge(outermost(at));
    }
  }

  private static Token outermost(Token word) {
    return word.inclusion == null ? word : outermost(word.inclusion.statement());
  }

  private void directive(Token directive) {
    directives.add(directive);
    String text = directive.text();
    if (text.startsWith(">>") || text.startsWith("$")) {
      conditionals.follow(directive);
    }
    if (text.startsWith("CBL") || text.startsWith("PROCESS") || text.startsWith("$SET")) {
      List<String> words = List.of(BETWEEN_OPTIONS.split(text, -1));
      options.addAll(words.subList(1, words.size()));
    }
  }

  private int copy(Token copy, WordCursor cursor, List<Token> out) {
    int start = cursor.position();
    String member = cursor.name();
    String libraryName = cursor.accept("OF") || cursor.accept("IN") ? cursor.name() : null;
    if (cursor.accept("SUPPRESS")) {
      cursor.accept("PRINTING");
    }
    ReplacingOperands replacing = ReplacingOperands.NONE;
    if (cursor.accept("REPLACING")) {
      replacing = ReplacingOperands.read(cursor);
    } else if (cursor.accept("DISJOINING")) {
      replacing = ReplacingOperands.readDisjoining(cursor);
    }
    if (!cursor.accept(".") && !cursor.atEnd()) {
      diagnostics.add(
          Diagnostic.error(
              copy.file().name(),
              cursor.last().line(),
              "The COPY statement for " + member + " does not end with a period."));
    }
    if (cursor.since(start).stream().anyMatch(word -> word.kind() == Kind.INCLUDE)) {
      doubts.add(
          "the COPY statement on line " + copy.line() + " holds a library manager's include");
    }
    include(statement(copy, cursor), member, libraryName, replacing, out);
    return cursor.position();
  }

  private static boolean isSqlInclude(List<Token> words, int at) {
    return at + 1 < words.size()
        && words.get(at).text().startsWith("SQL")
        && words.get(at + 1).is("INCLUDE");
  }

  private int sqlInclude(Token exec, WordCursor cursor, List<Token> out) {
    String member = cursor.name();
    if (!cursor.accept("END-EXEC")) {
      throw new RefusedException(exec, "EXEC SQL INCLUDE " + member + " has no END-EXEC.");
    }
    boolean amongStatements = inProcedures;
    if (!amongStatements) {
      cursor.accept(".");
    }
    int number = inclusions.size();
    include(statement(exec, cursor), member, null, ReplacingOperands.NONE, out);
    Inclusion inclusion = inclusions.get(number);
    inclusion.lacksPeriod = amongStatements;
    if (amongStatements && cursor.accept(".")) {
      Token period = placed(cursor.last(), exec.inclusion);
      includePeriods.add(period, inclusion);
      out.add(period);
    }
    return cursor.position();
  }

  private static Token statement(Token first, WordCursor cursor) {
    Token last = cursor.last().copy();
    last.inclusion = first.inclusion;
    return first.through(last, Kind.INCLUDE, first.text());
  }

  private void include(
      Token statement,
      String member,
      @Nullable String libraryName,
      ReplacingOperands replacing,
      List<Token> out) {
    ScannedFile copybook =
        library.find(
            new CopybookLibrary.Request(
                member,
                libraryName,
                program,
                statement.file().margins(statement.line()).format(),
                inProcedures));
    Inclusion inclusion =
        new Inclusion(member, statement, copybook == null ? null : copybook.file());
    inclusions.add(inclusion);
    if (inclusions.size() > Limits.COPY_STATEMENTS) {
      throw new RefusedException(
          outermost(statement),
          "The program expands more than " + Limits.COPY_STATEMENTS + " COPY statements.");
    }
    if (copybook == null) {
      if (inBlock) {
        doubts.add(
            "copybook "
                + member
                + ", inside the EXEC block on line "
                + statement.line()
                + ", was not found");
      }
      out.add(missing(statement, member));
      return;
    }
    if (chain.contains(copybook.file().path())) {
      throw new RefusedException(
          statement,
          "Copy cycle: " + member + " includes itself, through " + route(statement) + ".");
    }
    if (chain.size() > Limits.COPY_DEPTH) {
      throw new RefusedException(
          statement, "COPY statements are nested more than " + Limits.COPY_DEPTH + " deep.");
    }
    if (replacing.isEmpty()) {
      expand(copybook, inclusion, out);
      return;
    }
    List<Token> copied = new ArrayList<>(copybook.words().size());
    expand(copybook, inclusion, copied);
    List<Token> replaced = replacing.apply(copied, doubts);
    count(Math.max(0, replaced.size() - copied.size()), statement);
    mayReplace = mayReplace || replaced.stream().anyMatch(word -> word.is("REPLACE"));
    out.addAll(replaced);
  }

  private static String route(Token statement) {
    String here = statement.file().name() + ":" + statement.line();
    return statement.inclusion == null
        ? here
        : route(statement.inclusion.statement()) + " > " + here;
  }

  private Token missing(Token statement, String member) {
    if ((inProcedures || !SystemMembers.contains(member)) && missing.add(member)) {
      String effect =
          inProcedures
              ? "It may reach any code, so this program's findings need review."
              : "The storage that it may describe counts as used.";
      diagnostics.add(
          Diagnostic.warning(
              statement.file().name(),
              statement.line(),
              "Copybook " + member + " was not found " + library.searchedPlaces() + ". " + effect));
    }
    return statement.through(statement, Kind.MISSING_COPY, "COPY " + member);
  }
}
