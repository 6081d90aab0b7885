package org.coboldeadcode.verify;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.FeatureTrait;
import org.coboldeadcode.symbols.DataItem;
import org.coboldeadcode.symbols.Scope;
import org.jspecify.annotations.Nullable;

/** The values that operands have by a certificate, but for the items on which it proved wrong. */
final class Claims {
  private final Scope scope;
  private final Certificate certificate;
  private final RetiredSwitches retired;
  private final Set<DataItem> refuted = new HashSet<>();
  private final Map<DataItem, Map<List<String>, Optional<Set<Datum>>>> read = new HashMap<>();

  /** Under its own collating sequence, a program may take different characters for equal. */
  private final boolean ownAlphabet;

  Claims(Equivalence.Subject program) {
    scope = program.scope();
    certificate = program.certificate();
    ownAlphabet =
        scope.isConfigured("SEQUENCE")
            || scope.isConfigured("CLASSIFICATION")
            || scope.symbols().features().has(FeatureTrait.OWN_TEXT_ORDER);
    retired = new RetiredSwitches(scope, program.assumptions(), this::constant);
  }

  Scope scope() {
    return scope;
  }

  void refute(DataItem item) {
    refuted.add(item);
  }

  /** What the item is claimed to hold at a point of a statement; null for anything. */
  @Nullable Set<Datum> at(Point point, DataItem item) {
    Statement statement = point.statement;
    List<String> values =
        statement == null || refuted.contains(item) || (ownAlphabet && Datum.isText(item))
            ? null
            : certificate.claim(statement, point.kind == Point.Kind.REPEAT, item);
    return values == null
        ? null
        : read.computeIfAbsent(item, key -> new HashMap<>())
            .computeIfAbsent(values, key -> read(item, key))
            .orElse(null);
  }

  RetiredSwitches retired() {
    return retired;
  }

  /** The value of a literal or of a named constant, or null. */
  @Nullable Datum constant(Expression expression) {
    if (expression instanceof Reference name) {
      DataItem item = name.children().isEmpty() ? scope.item(name) : null;
      return item != null
              && item.kind() == DataItem.Kind.CONSTANT
              && !scope.symbols().isConditional(item.entry().span())
              && item.values().size() == 1
              && item.values().get(0) instanceof Expression.Literal literal
          ? constant(literal)
          : null;
    }
    Datum value =
        expression instanceof Expression.Literal literal
            ? Datum.of(literal.type(), literal.value())
            : null;
    return value == null || (ownAlphabet && value.number() == null) ? null : value;
  }

  private static Optional<Set<Datum>> read(DataItem item, List<String> values) {
    Set<Datum> data = new HashSet<>();
    for (String value : values) {
      Datum datum = Datum.heldBy(item, value);
      if (datum == null) {
        return Optional.empty();
      }
      data.add(datum);
    }
    return data.isEmpty() ? Optional.empty() : Optional.of(data);
  }
}
