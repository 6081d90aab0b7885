package org.coboldeadcode.ast;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A program's procedures.
 *
 * @param header null when the program has no PROCEDURE DIVISION
 * @param parameters the USING or CHAINING items of the header
 * @param opening the sentences before the first header, and after END DECLARATIVES
 * @param procedures the paragraphs before the first section, then the sections
 */
public record ProcedureDivision(
    @Nullable Span header,
    List<Reference> parameters,
    @Nullable Reference returning,
    List<Procedure> declaratives,
    List<Sentence> opening,
    List<Procedure> procedures) {

  /** Every section and paragraph in source order, declaratives included. */
  public List<Procedure> all() {
    List<Procedure> all = new ArrayList<>();
    for (List<Procedure> part : List.of(declaratives, procedures)) {
      for (Procedure procedure : part) {
        all.add(procedure);
        if (procedure instanceof Procedure.Section section) {
          all.addAll(section.paragraphs());
        }
      }
    }
    return all;
  }

  /** Visits every statement at every depth, in source order. */
  public void forEachStatement(Consumer<Statement> action) {
    forEachStatement(declaratives, action);
    Sentence.forEachStatement(opening, action);
    forEachStatement(procedures, action);
  }

  private static void forEachStatement(
      List<? extends Procedure> procedures, Consumer<Statement> action) {
    for (Procedure procedure : procedures) {
      Sentence.forEachStatement(procedure.sentences(), action);
      if (procedure instanceof Procedure.Section section) {
        forEachStatement(section.paragraphs(), action);
      }
    }
  }
}
