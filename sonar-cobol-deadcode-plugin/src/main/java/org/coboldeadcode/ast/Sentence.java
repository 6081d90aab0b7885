package org.coboldeadcode.ast;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.coboldeadcode.preprocess.Token;
import org.jspecify.annotations.Nullable;

/**
 * Statements up to a period, which its span includes. A stray period is a sentence of none.
 *
 * @param period null when the program or a missing copybook ends the sentence
 */
public record Sentence(List<Statement> statements, @Nullable Token period, Span span)
    implements Node {
  /** Visits every statement at every depth, in source order. */
  public static void forEachStatement(List<Sentence> sentences, Consumer<Statement> action) {
    for (int i = 0; i < sentences.size(); i++) {
      Statement.forEachStatement(sentences.get(i).statements, action);
    }
  }

  /** The statements of these sentences, without those inside them. */
  public static List<Statement> statementsOf(List<Sentence> sentences) {
    if (sentences.size() == 1) {
      return sentences.get(0).statements;
    }
    List<Statement> statements = new ArrayList<>(sentences.size() + 2);
    for (Sentence sentence : sentences) {
      statements.addAll(sentence.statements);
    }
    return statements;
  }
}
