package org.coboldeadcode.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.checks.Issue;
import org.coboldeadcode.checks.ProgramFacts;
import org.coboldeadcode.findings.Confidence;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.findings.Related;
import org.coboldeadcode.findings.Rule;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.syntax.Keywords;
import org.jspecify.annotations.Nullable;

/** Turns the issues of one file into findings, which hold no part of its tree. */
final class Findings {
  private final CompilationUnit unit;
  private final Map<String, Location> inferredAbends;
  private final Map<String, Integer> occurrences = new HashMap<>();
  private final NoSonar noSonar = new NoSonar();
  private @Nullable BitSet pieceStarts;

  Findings(CompilationUnit unit, Map<String, Location> inferredAbends) {
    this.unit = unit;
    this.inferredAbends = inferredAbends;
  }

  UnitAnalysis.Reported of(Rule rule, ProgramFacts facts, Issue issue) {
    Span stored = issue.span().asStored();
    List<Token> tokens = tokensOf(issue.span());
    // A COPY statement is one token that does not hold its member's name.
    List<String> content =
        issue.span().first().index() < 0
            ? List.of(new Hash().add(issue.name()).hex())
            : content(tokens);
    String doubt = issue.doubt();
    Finding finding =
        new Finding(
            rule,
            stored.location(),
            facts.program().name(),
            issue.name(),
            issue.message(),
            doubt == null ? issue.hint() : issue.hint() + " Review this first: " + doubt + ".",
            issue.causes().stream()
                .map(cause -> new Related(cause.span().asStored().location(), cause.message()))
                .distinct()
                .toList(),
            doubt == null ? Confidence.PROVEN : Confidence.REVIEW,
            issue.fix() != null,
            fingerprint(rule, facts.program(), issue, content),
            codeLines(tokens, stored),
            content);
    return new UnitAnalysis.Reported(
        facts,
        issue,
        AbendInference.cite(finding, inferredAbends),
        noSonar.covers(stored.first().file(), finding.location()));
  }

  /** A COPY statement and a part of an EXEC block are not among the program's tokens. */
  private List<Token> tokensOf(Span span) {
    Token first = span.first();
    if (first.index() < 0) {
      return List.of(first);
    }
    Token token = unit.text().tokens().get(first.index());
    return token == first
        ? unit.tokens(span)
        : token
            .parts()
            .subList(token.parts().indexOf(first), token.parts().indexOf(span.last()) + 1);
  }

  private static List<Integer> codeLines(List<Token> tokens, Span stored) {
    BitSet lines = new BitSet();
    for (Token token : tokens) {
      Token own = token.asSeenFrom(stored.first().inclusion());
      if (own != null && own.line() <= stored.last().endLine()) {
        own.addLinesTo(lines);
      }
    }
    return lines.stream().boxed().toList();
  }

  private String fingerprint(Rule rule, Program program, Issue issue, List<String> content) {
    Token first = issue.span().asStored().first();
    Hash hash =
        new Hash()
            .add(rule.key())
            .add(first.inclusion() == null ? program.name() : "")
            .add(issue.name());
    content.forEach(hash::add);
    int occurrence = occurrences.merge(first.file().name() + hash.hex(), 1, Integer::sum);
    return (occurrence == 1 ? hash : hash.add(Integer.toString(occurrence))).hex();
  }

  /** Periods and terminators are left out: they move when code beside them is removed. */
  private List<String> content(List<Token> tokens) {
    List<String> hashes = new ArrayList<>();
    Hash hash = null;
    for (Token token : tokens) {
      if (token.kind() == Token.Kind.PERIOD
          || token.is("ELSE")
          || (token.text().startsWith("END-") && Keywords.isReserved(token.text()))) {
        continue;
      }
      if (hash == null || pieceStarts().get(token.index())) {
        if (hash != null) {
          hashes.add(hash.hex());
        }
        hash = new Hash();
      }
      hash.add(token.text());
      for (Token part : token.parts()) {
        hash.add(part.text());
      }
    }
    if (hash != null) {
      hashes.add(hash.hex());
    }
    return hashes;
  }

  /** The first token of each statement, branch, header and entry. */
  private BitSet pieceStarts() {
    if (pieceStarts == null) {
      BitSet starts = new BitSet();
      for (Program program : unit.allPrograms()) {
        program.entries().forEach(entry -> starts.set(entry.span().first().index()));
        program.procedures().all().forEach(procedure -> starts.set(procedure.name().index()));
        program
            .procedures()
            .forEachStatement(
                statement -> {
                  starts.set(statement.span().first().index());
                  statement.branches().forEach(branch -> starts.set(branch.head().first().index()));
                });
      }
      pieceStarts = starts;
    }
    return pieceStarts;
  }
}
