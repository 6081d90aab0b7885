package org.coboldeadcode.fix;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.coboldeadcode.edit.Draft;
import org.coboldeadcode.edit.UnsafeEditException;
import org.jspecify.annotations.Nullable;

/** Edits one program's own file, round after round, until a round finds nothing more to do. */
final class ProgramRounds {
  /** Each round takes out code, so this only guards against two rules that undo each other. */
  private static final int MAX_ROUNDS = 500;

  private final Workspace workspace;
  private final FindingSelection selection;
  private final List<Outcome> declined = new ArrayList<>();
  private UnitAnalysis analysis;
  private Draft draft;

  ProgramRounds(Workspace workspace, UnitAnalysis analysis, FindingSelection selection)
      throws IOException {
    this.workspace = workspace;
    this.selection = selection;
    this.analysis = analysis;
    draft = workspace.draftOf(analysis.unit().text().file());
  }

  /** The program as the rounds so far have left it. */
  UnitAnalysis analysis() {
    return analysis;
  }

  /** Returns whether the program, which includes these copybooks, was edited. */
  boolean run(List<String> copybooks) {
    int rounds = 0;
    while (rounds < MAX_ROUNDS && round()) {
      rounds++;
    }
    declined.forEach(workspace::record);
    if (rounds > 0) {
      workspace.commit(workspace.changeFor(draft, copybooks));
    }
    return rounds > 0;
  }

  private boolean round() {
    declined.clear();
    List<FixCandidate> all = FixCandidate.in(draft, analysis, selection);
    Optional<String> shortage = workspace.heap().shortageFor(analysis.unit());
    if (!all.isEmpty() && shortage.isPresent()) {
      throw new UnsafeEditException(shortage.get() + ".");
    }
    for (EditStage stage : EditStage.values()) {
      List<FixCandidate> candidates = all.stream().filter(c -> c.stage() == stage).toList();
      for (List<FixCandidate> batch : stage.batches(analysis, candidates)) {
        EditTrial trial = mostOf(batch, stage);
        if (trial != null && adopt(trial)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns whether the trial changed the program. */
  private boolean adopt(EditTrial trial) {
    UnitAnalysis edited = trial.edited();
    if (edited == null) {
      trial.outcomes().stream().map(Outcome::unedited).forEach(declined::add);
      return false;
    }
    trial.outcomes().stream().filter(o -> o.status().isEdited()).forEach(workspace::record);
    analysis = edited;
    draft = trial.draft();
    return true;
  }

  /** The largest trial that halving finds, or null when the verifier refuses every candidate. */
  private @Nullable EditTrial mostOf(List<FixCandidate> candidates, EditStage stage) {
    Deque<EditTrial> passed = new ArrayDeque<>(1);
    Halving.search(
        candidates,
        some -> {
          EditTrial trial = EditTrial.of(workspace, analysis, draft, some);
          if (trial.refusal() == null) {
            passed.clear();
            passed.add(trial);
          }
          return trial.refusal();
        },
        (candidate, refusal) -> declined.add(candidate.outcome(stage.whenRefused(), refusal)));
    return passed.peek();
  }
}
