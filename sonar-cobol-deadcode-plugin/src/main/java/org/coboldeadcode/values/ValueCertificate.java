package org.coboldeadcode.values;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.flow.Flow;
import org.coboldeadcode.symbols.DataItem;
import org.coboldeadcode.verify.Certificate;
import org.jspecify.annotations.Nullable;

/** The values that reach each statement, in the form in which the verifier checks them. */
final class ValueCertificate implements Certificate {
  private final Flow flow;
  private final TrackedItems cells;
  private final ConstantPropagation propagation;

  /** For the point of each loop, that of its later test. */
  private final Map<Integer, Integer> laterTests = new HashMap<>();

  ValueCertificate(Flow flow, TrackedItems cells, ConstantPropagation propagation) {
    this.flow = flow;
    this.cells = cells;
    this.propagation = propagation;
    for (int point = 0; point < flow.size(); point++) {
      if (flow.roleOf(point) == Flow.Role.LOOP_TEST) {
        laterTests.put(flow.pointOf(Objects.requireNonNull(flow.nodeAt(point))), point);
      }
    }
  }

  @Override
  public @Nullable List<String> claim(Statement statement, boolean afterBody, DataItem item) {
    int own = flow.pointOf(statement);
    ImmutableBitSet state =
        propagation.stateAt(afterBody ? laterTests.getOrDefault(own, own) : own);
    List<ConstantValue> values = state == null ? null : cells.valuesOf(item, state);
    return values == null ? null : values.stream().map(ConstantValue::text).toList();
  }
}
