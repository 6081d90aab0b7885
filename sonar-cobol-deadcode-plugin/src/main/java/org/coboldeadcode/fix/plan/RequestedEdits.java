package org.coboldeadcode.fix.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.coboldeadcode.ast.ExecOption;
import org.coboldeadcode.ast.Node;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.checks.Fix;
import org.coboldeadcode.preprocess.Inclusion;
import org.coboldeadcode.preprocess.Token;
import org.jspecify.annotations.Nullable;

/** All that a round's fixes ask for, sorted by kind. */
final class RequestedEdits {
  private final List<Token> tokens;
  private final List<Fix> fixes;
  private final boolean retiresSwitches;
  private final Set<Node> unwanted = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Statement, Fix.Fold> folds = new IdentityHashMap<>();
  final List<Fix.Replace> replacements = new ArrayList<>();
  final List<Inclusion> copies = new ArrayList<>();
  final List<Fix.RemoveLines> lines = new ArrayList<>();
  final List<Fix.MoveComments> moves = new ArrayList<>();

  RequestedEdits(UnitAnalysis analysis, List<Fix> fixes) {
    tokens = analysis.unit().text().tokens();
    retiresSwitches =
        analysis.models().stream().anyMatch(model -> !model.assumptions().applied().isEmpty());
    this.fixes = fixes;
    fixes.forEach(this::add);
  }

  private void add(Fix fix) {
    if (fix instanceof Fix.Remove remove) {
      for (Node node : remove.nodes()) {
        if (node instanceof ExecOption) {
          replacements.add(new Fix.Replace(node.span(), ""));
        } else {
          unwanted.add(node);
        }
      }
    } else if (fix instanceof Fix.Fold fold) {
      folds.put(fold.statement(), fold);
    } else if (fix instanceof Fix.Replace replace) {
      replacements.add(replace);
    } else if (fix instanceof Fix.RemoveCopy copy) {
      copies.add(copy.inclusion());
    } else if (fix instanceof Fix.RemoveLines removal) {
      lines.add(removal);
    } else if (fix instanceof Fix.MoveComments move) {
      moves.add(move);
    } else if (fix instanceof Fix.All all) {
      all.parts().forEach(this::add);
    }
  }

  List<Fix> fixes() {
    return fixes;
  }

  /** Whether the user wants the tests of some switch gone, and not only the code behind them. */
  boolean retiresSwitches() {
    return retiresSwitches;
  }

  boolean removes(Node node) {
    return unwanted.contains(node);
  }

  Fix.@Nullable Fold foldOf(Statement statement) {
    return folds.get(statement);
  }

  /** The tokens that a fix is about. */
  List<Span> spans(Fix fix) {
    if (fix instanceof Fix.Remove remove) {
      return remove.nodes().stream().map(Node::span).toList();
    } else if (fix instanceof Fix.Fold fold) {
      return List.of(fold.statement().span());
    } else if (fix instanceof Fix.Replace replace) {
      return List.of(replace.span());
    } else if (fix instanceof Fix.RemoveCopy copy) {
      Span span = spanOf(copy.inclusion());
      return span == null ? List.of() : List.of(span);
    } else if (fix instanceof Fix.All all) {
      return all.parts().stream().flatMap(part -> spans(part).stream()).toList();
    }
    return List.of();
  }

  /** The tokens that a COPY yields, or null when it yields none. */
  @Nullable Span spanOf(Inclusion inclusion) {
    return inclusion.isEmpty()
        ? null
        : new Span(tokens.get(inclusion.firstIndex()), tokens.get(inclusion.lastIndex()));
  }
}
