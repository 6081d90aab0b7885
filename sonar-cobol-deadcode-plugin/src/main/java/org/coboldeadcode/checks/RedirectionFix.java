package org.coboldeadcode.checks;

import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.ProcedureName;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.flow.PerformRange;
import org.coboldeadcode.flow.Procedures;
import org.coboldeadcode.preprocess.Token;

/**
 * Builds the fix that makes statements name other procedures, and removes the procedures that they
 * named before.
 */
final class RedirectionFix {
  private final LiveCodeFacts code;
  private final Procedures procedures;
  private final List<Fix> parts = new ArrayList<>();
  private boolean possible = true;

  RedirectionFix(ProgramFacts facts) {
    code = facts.liveCode();
    procedures = facts.flow().procedures();
  }

  void point(ProcedureName name, Procedure target) {
    replace(name.span(), target, nameOf(target, name.name()));
  }

  void point(Statement.Perform perform, PerformRange target) {
    List<ProcedureName> names = perform.procedureNames();
    boolean thru = target.first().name() != target.last().name();
    if (thru && names.size() == 2) {
      point(names.get(0), target.first());
      point(names.get(1), target.last());
      return;
    }
    Span span = names.get(0).span().through(names.get(names.size() - 1).span());
    String text = nameOf(target.first(), span.first());
    replace(
        span, target.first(), thru ? text + " THRU " + nameOf(target.last(), span.first()) : text);
  }

  void add(Fix part) {
    parts.add(part);
  }

  /** Returns the issue with this fix, or without a fix if some part of it cannot be written. */
  Issue offer(Issue issue) {
    return possible ? issue.fix(new Fix.All(List.copyOf(parts))) : issue;
  }

  private void replace(Span span, Procedure target, String text) {
    // Compilers restrict references into and out of the declaratives, so the fix must not make one.
    possible &=
        code.isPlainText(span)
            && code.boundaries().isDeclarative(target)
                == code.boundaries().isDeclarative(new ProcedureName(span.first(), null));
    parts.add(new Fix.Replace(span, text));
    parts.add(new Fix.Keep(target));
  }

  /** A paragraph's name is local to its section, so another section may need it qualified. */
  private String nameOf(Procedure target, Token place) {
    List<Procedure> meant = procedures.resolve(new ProcedureName(target.name(), null), place);
    if (meant.size() == 1 && meant.get(0).name() == target.name()) {
      return spelling(target.name());
    }
    Procedure.Section section = procedures.sectionOf(target);
    // GnuCOBOL cannot qualify a name that is all digits.
    if (section == null
        || !target.name().isWord()
        || !section.name().isWord()
        || target instanceof Procedure.Section
        || procedures.resolve(new ProcedureName(target.name(), section.name()), place).size()
            != 1) {
      possible = false;
      return "";
    }
    return spelling(target.name()) + " OF " + spelling(section.name());
  }

  /** The name in the case that its header has. */
  private static String spelling(Token name) {
    if (name.isReplaced() || name.line() != name.endLine()) {
      return name.text();
    }
    String stored = name.file().line(name.line()).substring(name.offset(), name.endOffset());
    return stored.equalsIgnoreCase(name.text()) ? stored : name.text();
  }
}
