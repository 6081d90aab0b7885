package org.coboldeadcode.inquiry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.coboldeadcode.ast.Entry;
import org.coboldeadcode.ast.Operand.Access;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.model.ProgramModel;
import org.coboldeadcode.symbols.DataItem;
import org.coboldeadcode.symbols.Scope;
import org.coboldeadcode.symbols.Symbol;
import org.coboldeadcode.symbols.Use;

/** Says what keeps a data item or a file that is not reported as unused. */
final class DataExplainer {
  private static final int LISTED = 10;

  /**
   * How the item that a statement names is related to the symbol that is explained, the closest
   * relation first.
   */
  private enum Bearing {
    ITSELF(""),
    PART(", which is part of it"),
    GROUP(", which holds it"),
    OVERLAY(", which shares its bytes"),
    PASSED(", and whoever gets that address can reach the whole record"),
    NONE("");

    private final String clause;

    Bearing(String clause) {
      this.clause = clause;
    }
  }

  private record Keeper(Bearing bearing, Span place, String text) {}

  private final Symbol symbol;
  private final List<Keeper> keepers = new ArrayList<>();
  private int deadUses;

  private DataExplainer(Symbol symbol) {
    this.symbol = symbol;
  }

  /** Takes all the programs of the file, since contained ones see GLOBAL names. */
  static void explain(Symbol symbol, List<ProgramModel> programs, Explanation out) {
    DataExplainer explainer = new DataExplainer(symbol);
    programs.forEach(explainer::search);
    List<Keeper> keepers = explainer.keepers;
    keepers.sort(Comparator.comparing(Keeper::bearing));
    keepers.stream().limit(LISTED).forEach(keeper -> out.at(keeper.place(), keeper.text()));
    if (keepers.size() > LISTED) {
      out.say("And %d more; xref lists those that name it.".formatted(keepers.size() - LISTED));
    } else if (keepers.isEmpty()) {
      out.say("No live statement touches it. " + explainer.otherReason(programs.get(0)));
    }
  }

  private void search(ProgramModel model) {
    Scope scope = model.scope();
    for (Statement statement : scope.statements()) {
      if (model.flow().isLive(statement) || !statement.isExecutable()) {
        note(scope.uses(statement), statement.span(), CrossReference.verbOf(statement));
      } else if (scope.uses(statement).stream().anyMatch(use -> use.symbol() == symbol)) {
        deadUses++;
      }
    }
    for (Entry entry : model.program().entries()) {
      List<Use> named = scope.uses(entry).stream().filter(use -> use.symbol() == symbol).toList();
      if (!named.isEmpty()) {
        keepers.add(new Keeper(Bearing.OVERLAY, entry.span(), "this entry names it"));
      }
    }
    Span header = model.program().procedures().header();
    note(
        scope.standingUses(),
        header != null ? header : model.program().header(),
        "a caller, a translator or another build");
  }

  private void note(List<Use> uses, Span place, String user) {
    uses.stream()
        .filter(use -> bearingOf(use) != Bearing.NONE)
        .min(Comparator.comparing(this::bearingOf))
        .ifPresent(
            use -> {
              Bearing bearing = bearingOf(use);
              String object = bearing == Bearing.ITSELF ? "it" : use.symbol().name();
              String text = "%s %s %s%s".formatted(user, verbFor(use), object, bearing.clause);
              keepers.add(new Keeper(bearing, place, text));
            });
  }

  private static String verbFor(Use use) {
    return switch (use.access()) {
      case READ -> "reads";
      case WRITE -> "writes";
      case UPDATE -> "uses";
      case EXPOSE -> use.reference() == null ? "uses" : "passes";
    };
  }

  private Bearing bearingOf(Use use) {
    if (use.symbol() == symbol) {
      return Bearing.ITSELF;
    }
    if (!(symbol instanceof DataItem item && use.symbol() instanceof DataItem other)) {
      return Bearing.NONE;
    }
    if (other.isWithin(item)) {
      return Bearing.PART;
    }
    if (item.kind() != DataItem.Kind.DATA) {
      return Bearing.NONE;
    }
    if (item.overlaps(other.holder())) {
      return item.isWithin(other.holder()) ? Bearing.GROUP : Bearing.OVERLAY;
    }
    boolean passed = use.access() == Access.EXPOSE && other.storage() == item.storage();
    return passed ? Bearing.PASSED : Bearing.NONE;
  }

  private String otherReason(ProgramModel model) {
    if (model.flow().doubt() != null) {
      return "It stays because " + model.flow().doubt() + ".";
    }
    if (symbol instanceof DataItem item && item.parent() != null && !item.storage().isPrivate()) {
      return "It stays because the layout of "
          + item.record()
          + " is shared with a file or another program, or is not wholly known.";
    }
    if (symbol.declaration().inclusion() != null) {
      return "It stays because it comes with a copybook that is needed for its other entries.";
    }
    return deadUses > 0
        ? "It stays because dead code that cannot be removed still names it."
        : "It stays because the entries around it depend on its place, or it is reported with them.";
  }
}
