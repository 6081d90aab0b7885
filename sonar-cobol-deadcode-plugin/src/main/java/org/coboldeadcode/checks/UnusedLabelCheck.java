package org.coboldeadcode.checks;

import java.util.List;
import java.util.function.Predicate;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.Cause;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.Sentence;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.ast.Statement.Control.Kind;
import org.coboldeadcode.findings.Family;
import org.coboldeadcode.flow.Flow;
import org.coboldeadcode.flow.Idle;
import org.coboldeadcode.flow.Procedures;

/**
 * Reports headers that control only falls into, that no statement names, and that do not mark the
 * end of a performed range.
 */
final class UnusedLabelCheck extends LiveCodeCheck {
  UnusedLabelCheck() {
    super(Family.REDUNDANT, false);
  }

  @Override
  void check(LiveCodeFacts code, CheckContext context) {
    Flow flow = context.flow();
    Procedure before = null;
    for (Procedure procedure : flow.procedures().all()) {
      if (before != null
          && flow.procedures().mentionsOf(procedure).isEmpty()
          && flow.isLive(procedure)
          && !code.boundaries().canReturnBetween(before, procedure)
          && before.span().last().inclusion() == procedure.name().inclusion()
          && !before.name().isConditional()
          && code.isPlainText(procedure.header())
          && (procedure instanceof Procedure.Section section
              ? canJoinSection(before, section, context)
              : canJoinParagraph(before, procedure, code))) {
        context.report(issueFor(procedure, before));
      }
      before = procedure;
    }
  }

  /** The first paragraph of a section, and an EXIT paragraph, are there by rule or by custom. */
  private static boolean canJoinParagraph(
      Procedure before, Procedure paragraph, LiveCodeFacts code) {
    return before instanceof Procedure.Paragraph
        && !code.isAltered(before)
        && !holds(
            before, statement -> Idle.is(statement, Kind.EXIT_PARAGRAPH) || standsAlone(statement))
        && !holds(paragraph, UnusedLabelCheck::standsAlone);
  }

  /**
   * Whether the statement must keep a paragraph to itself. Older compilers demand that of some
   * statements, and a NOTE that opens a paragraph turns all of it into a comment.
   */
  private static boolean standsAlone(Statement statement) {
    return Idle.is(statement, Kind.EXIT)
        || Idle.is(statement, Kind.EXIT_PROGRAM)
        || statement instanceof Statement.Note;
  }

  /**
   * A section header also scopes names and ALTERs, sets a segment, and is where EXIT SECTION leads.
   */
  private static boolean canJoinSection(
      Procedure before, Procedure.Section section, CheckContext context) {
    LiveCodeFacts code = context.facts().liveCode();
    Procedures procedures = context.flow().procedures();
    Procedure.Section above = procedures.sectionOf(before);
    Predicate<Procedure> exits =
        part -> holds(part, statement -> Idle.is(statement, Kind.EXIT_SECTION));
    return above != null
        && section.sentences().isEmpty()
        && (!code.alters()
            || section.paragraphs().stream()
                .flatMap(part -> procedures.mentionsOf(part).stream())
                .noneMatch(mention -> mention.statement() instanceof Statement.Alter))
        && !code.boundaries().isDeclarative(above)
        && !code.hasSegmentNumber(above)
        && !code.hasSegmentNumber(section)
        && !exits.test(above)
        && above.paragraphs().stream().noneMatch(exits)
        && section.paragraphs().stream()
            .allMatch(part -> procedures.named(part.name().text()).size() == 1);
  }

  private static boolean holds(Procedure procedure, Predicate<Statement> wanted) {
    for (Sentence sentence : procedure.sentences()) {
      if (holds(sentence.statements(), wanted)) {
        return true;
      }
    }
    return false;
  }

  private static boolean holds(List<Statement> statements, Predicate<Statement> wanted) {
    for (int i = 0; i < statements.size(); i++) {
      Statement statement = statements.get(i);
      if (wanted.test(statement)) {
        return true;
      }
      List<Branch> branches = statement.branches();
      for (int k = 0; k < branches.size(); k++) {
        if (holds(branches.get(k).statements(), wanted)) {
          return true;
        }
      }
    }
    return false;
  }

  private static Issue issueFor(Procedure procedure, Procedure before) {
    String name = procedure.name().text();
    return Issue.on(
            procedure.header(),
            name,
            "Remove the unused " + procedure.noun() + " header " + name + ".")
        .hint(
            "Nothing names it, and control only falls into it. Keep the statements below it: they run.")
        .causes(List.of(new Cause(before.header(), "Control comes from here.")))
        .fix(new Fix.Replace(procedure.header(), ""));
  }
}
