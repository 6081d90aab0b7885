package org.coboldeadcode.checks;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.coboldeadcode.ast.Gap;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.preprocess.Inclusion;
import org.coboldeadcode.preprocess.ProgramText;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.source.Lines;
import org.coboldeadcode.source.Margins;
import org.coboldeadcode.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** Reports debugging lines in a file that does not ask for them to be compiled. */
final class InactiveDebuggingLineCheck extends LeftoverCheck {
  InactiveDebuggingLineCheck() {
    super(false);
  }

  @Override
  List<Lines> find(SourceFile file, ProgramFacts facts) {
    boolean active =
        facts.symbols().scopes().stream().anyMatch(scope -> scope.isConfigured("DEBUGGING"))
            || facts.unit().text().compilerOptions().stream()
                .anyMatch(option -> option.contains("DEBUG"));
    if (active) {
      return List.of();
    }
    BitSet directives = file.text().linesWith(">>");
    return Lines.runsIn(
        file,
        line ->
            file.margins(line).isDebugging() || (directives.get(line) && isFloating(file, line)));
  }

  private static boolean isFloating(SourceFile file, int line) {
    Margins margins = file.margins(line);
    String text = file.line(line).substring(margins.start(), margins.end()).stripLeading();
    return !margins.isComment() && text.regionMatches(true, 0, ">>D ", 0, 4);
  }

  @Override
  Issue issueOn(Span lines, ProgramFacts facts) {
    int dataStart = facts.scope().workingStorageStart();
    return Issue.on(lines, "debugging lines", "Remove these inactive debugging lines.")
        .hint(
            "The program does not say WITH DEBUGGING MODE, so they are comments. Delete them, unless a build switches them on by a compiler option.")
        .doubt(
            facts.program().gaps().stream()
                .filter(gap -> !gap.inProcedures() && gap.span().first().index() < dataStart)
                .map(Gap::cause)
                .findFirst()
                .orElse(null))
        .doubt(translatedBlock(lines.first(), facts.unit().text()))
        .doubt(declarationForBlock(lines.first(), facts))
        .doubt(
            facts.unit().text().dormantWords().contains("END-EXEC")
                ? "text that is switched off holds an EXEC block, which a precompiler may translate in spite of a D"
                : null);
  }

  /** A precompiler that translates a block in spite of its D looks for the items that it names. */
  private static @Nullable String declarationForBlock(Token lines, ProgramFacts facts) {
    List<Token> tokens = facts.unit().text().tokens();
    Set<String> named = new HashSet<>();
    for (Token token : tokens) {
      if (token.kind() == Token.Kind.EXEC) {
        token.parts().forEach(part -> named.add(part.text()));
      }
    }
    return facts.symbols().scopes().stream()
        .flatMap(scope -> scope.items().stream())
        .filter(item -> isOn(lines, item.declaration()))
        .filter(item -> named.contains(item.name()) || named.contains(item.record().name()))
        .findFirst()
        .map(item -> "a precompiler may need " + item.name() + " for an EXEC block")
        .orElse(null);
  }

  private static boolean isOn(Token lines, Token token) {
    return token.file().path().equals(lines.file().path())
        && token.line() <= lines.endLine()
        && lines.line() <= token.endLine();
  }

  /** Precompilers run before the compiler, and Db2's takes a D in column 7 for a blank. */
  private static @Nullable String translatedBlock(Token lines, ProgramText text) {
    return Stream.of(
            text.tokens().stream()
                .filter(token -> token.kind() == Token.Kind.EXEC)
                .flatMap(block -> Stream.concat(Stream.of(block), block.parts().stream())),
            text.inclusions().stream().map(Inclusion::statement).filter(first -> first.is("EXEC")))
        .flatMap(tokens -> tokens)
        .filter(token -> isOn(lines, token))
        .findFirst()
        .map(
            token ->
                "a precompiler may translate the EXEC block on line "
                    + token.line()
                    + " in spite of the D")
        .orElse(null);
  }
}
