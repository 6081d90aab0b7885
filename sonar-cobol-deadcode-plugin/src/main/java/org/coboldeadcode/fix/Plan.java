package org.coboldeadcode.fix;

import java.util.BitSet;
import java.util.List;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.checks.Fix;
import org.coboldeadcode.checks.ProgramFacts;
import org.coboldeadcode.fix.Outcome.Status;
import org.coboldeadcode.preprocess.Token;

/**
 * The edits to one file that carry out some fixes. It takes out all that they ask for, pins what
 * the rest turns out to need, and starts again until nothing more is pinned.
 */
final class Plan {
  static final String NEEDED = "The code around it needs it.";

  private final List<Candidate> candidates;
  private final Intents intents;
  private final Pins pins = new Pins();
  private final TokenEdits edits;
  private final Layout layout;

  Plan(UnitAnalysis analysis, Editable editable, List<Candidate> candidates, FixOptions options) {
    this.candidates = candidates;
    intents = new Intents(analysis, candidates.stream().map(Candidate::fix).toList());
    pinSilenced(analysis);
    pinAroundDormantText(analysis, editable);
    edits = settle(analysis, editable);
    layout = new Layout(editable, intents, edits, options.keepBanners());
  }

  private TokenEdits settle(UnitAnalysis analysis, Editable editable) {
    while (true) {
      int pinned = pins.count();
      TokenEdits tried = new Pruner(analysis.unit(), intents, pins).prune();
      new Needs(intents, tried, pins).pin(analysis.programs());
      PrecompilerPins.pin(analysis.unit().text(), tried, pins);
      editable.pinWhatCannotBeCut(intents, tried, pins);
      if (pins.count() == pinned) {
        return tried;
      }
    }
  }

  private void pinSilenced(UnitAnalysis analysis) {
    for (UnitAnalysis.Reported reported : analysis.issues()) {
      if (reported.silenced() && reported.finding().rule().family().isDeadCode()) {
        for (ProgramFacts facts : analysis.programs()) {
          new Silenced(facts, pins).pin(reported.issue().span());
        }
      }
    }
  }

  /** Text that is switched off must stay in the paragraph, and the sentence, that it was in. */
  private void pinAroundDormantText(UnitAnalysis analysis, Editable editable) {
    BitSet dormant = editable.dormantLines();
    if (dormant.isEmpty()) {
      return;
    }
    List<Token> tokens = analysis.unit().text().tokens();
    for (ProgramFacts facts : analysis.programs()) {
      List<Procedure> procedures = facts.program().procedures().all();
      for (int i = 0; i < procedures.size(); i++) {
        Token first = procedures.get(i).name();
        int end =
            i + 1 < procedures.size()
                ? procedures.get(i + 1).name().index()
                : facts.program().span().last().index() + 1;
        boolean bounded = end < tokens.size() && editable.holds(tokens.get(end));
        int line = dormant.nextSetBit(first.line());
        if (editable.holds(first) && line >= 0 && (!bounded || line < tokens.get(end).line())) {
          pins.hold(
              new Span(first, tokens.get(end - 1)), "It holds text that another build compiles.");
        }
      }
    }
  }

  LineEdits lines() {
    return layout.lines();
  }

  Cuts cuts() {
    return layout.cuts();
  }

  List<Outcome> outcomes() {
    return candidates.stream().map(this::outcome).toList();
  }

  private Outcome outcome(Candidate candidate) {
    List<Span> spans = intents.spans(candidate.fix());
    boolean edited =
        candidate.fix() instanceof Fix.RemoveCopy copy
            ? edits.removedCopies.contains(copy.inclusion())
            : spans.isEmpty() || spans.stream().anyMatch(edits::removesAnyOf);
    for (Span span : spans) {
      String reason = pins.reasonIn(span);
      if (reason != null && (!edited || !(candidate.fix() instanceof Fix.Fold))) {
        return candidate.outcome(edited ? Status.PARTLY_FIXED : Status.DECLINED, reason);
      }
    }
    return edited
        ? candidate.outcome(Status.FIXED, "")
        : candidate.outcome(Status.DECLINED, NEEDED);
  }
}
