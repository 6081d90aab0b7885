package org.coboldeadcode.symbols;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.coboldeadcode.ast.Cause;
import org.coboldeadcode.ast.Clause;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;

/** Tells the user of the names and pictures that leave storage unknown. */
public final class NameProblems {
  /**
   * The starts of special registers, and of names that translators and system copybooks declare.
   */
  private static final Pattern PREDEFINED =
      Pattern.compile(
          "(DFH|EIB|DIB|SQL|ORA|COB-|SORT-|XML-|JSON-|DEBUG-|SHIFT-|IGY-|JNI|DB-|EXCEPTION-|PROGRAM-).*"
              + "|(LINAGE|LINE|PAGE)-COUNTER|RETURN-(CODE|UNSIGNED)|TALLY|WHEN-COMPILED|CURRENT-DATE|TIME-OF-DAY"
              + "|COM-REG|NUMBER-OF-CALL-PARAMETERS|SELF|UPSI-\\d");

  /** Where every operand is a data name. Other statements mix in the words of dialects. */
  private static final Set<String> STRICT_VERBS =
      Set.of("MOVE", "ADD", "SUBTRACT", "MULTIPLY", "DIVIDE", "COMPUTE", "IF");

  private final Scope scope;
  private final boolean complete;
  private final Set<String> told = new HashSet<>();
  private final List<Cause> problems = new ArrayList<>();

  private NameProblems(Scope scope) {
    this.scope = scope;
    CompilationUnit unit = scope.symbols().unit();
    complete =
        !unit.hasErrors()
            && unit.text().inclusions().stream().allMatch(copy -> copy.copybook() != null);
  }

  /** One for each name, where it is first met. */
  public static List<Cause> in(Scope scope) {
    NameProblems finder = new NameProblems(scope);
    scope.items().forEach(finder::checkPicture);
    for (Statement statement : scope.statements()) {
      if (STRICT_VERBS.contains(statement.verb()) && !statement.span().first().isConditional()) {
        statement.references().forEach(finder::checkName);
      }
    }
    return finder.problems;
  }

  private void checkPicture(DataItem item) {
    if (item.picture == null && item.has(Clause.Kind.PICTURE) && complete) {
      Clause picture = Objects.requireNonNull(item.entry().clause(Clause.Kind.PICTURE));
      tell(
          picture.span(),
          "The PICTURE of "
              + item
              + " is not understood, so "
              + item.record()
              + " is taken to be in use, with any value.");
    }
  }

  private void checkName(Reference reference) {
    String name = reference.name().text();
    List<Symbol> found = scope.resolve(name, reference.qualifiers());
    if (found.size() > 1 && !found.get(0).declaration().isConditional()) {
      tell(
          reference.span(),
          name + " is ambiguous, so each item of that name is taken to be in use. Qualify it.");
    } else if (found.isEmpty()
        && complete
        && !PREDEFINED.matcher(name).matches()
        && !scope.isConfigured(name)
        && !mayBeFunction(reference)
        && !scope.symbols().unit().text().dormantWords().contains(name)
        && !isGivenElsewhere(reference)) {
      tell(
          reference.span(),
          name
              + " is not declared"
              + (reference.qualifiers().isEmpty() ? "" : " under these qualifiers")
              + ", so nothing is known of its value.");
    }
  }

  /** REPOSITORY, or a compiler option, lets a function be written without FUNCTION. */
  private boolean mayBeFunction(Reference reference) {
    return scope.isConfigured("INTRINSIC") || !reference.subscripts().isEmpty();
  }

  /** A precompiler can generate a name, and a directive can define one. */
  private boolean isGivenElsewhere(Reference reference) {
    return (reference.qualifiers().isEmpty() && !scope.candidates(reference).isEmpty())
        || scope.symbols().isInDirective(reference.name().text())
        || scope.files().stream().anyMatch(file -> isQueueField(reference, file));
  }

  /** The clauses of a CD declare the fields of its area. */
  private boolean isQueueField(Reference reference, DataFile file) {
    return file.description != null
        && file.description.indicator().equals("CD")
        && scope.symbols().hasWord(file.description.span(), reference.name().text());
  }

  private void tell(Span span, String message) {
    if (told.add(message)) {
      problems.add(new Cause(span, message));
    }
  }
}
