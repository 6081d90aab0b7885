package org.coboldeadcode.fix;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.coboldeadcode.edit.Draft;
import org.coboldeadcode.edit.RemovedText;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.fix.Outcome.Status;
import org.coboldeadcode.fix.plan.EditPlan;
import org.coboldeadcode.fix.plan.EditableText;
import org.coboldeadcode.preprocess.Inclusion;
import org.coboldeadcode.preprocess.RefusedException;
import org.coboldeadcode.source.SourceFile;

/**
 * Edits files that programs include. Each edit is planned in one includer and verified in all of
 * them, together with the edits to their other copybooks.
 */
final class CopybookRound {
  private record Proposal(
      FileChange change, ByteBuffer bytes, RemovedText cuts, List<Outcome> outcomes) {}

  private record Objection(String copybook, FileResult includer, String difference) {
    String reason() {
      return "The edit does not suit " + includer.path() + ": " + difference + ".";
    }
  }

  /** Plans some fixes to a copybook's draft, as one program includes it. */
  @FunctionalInterface
  private interface Proposer {
    void propose(
        Draft draft, List<FixCandidate> candidates, Function<List<FixCandidate>, EditPlan> planner);
  }

  private final Workspace workspace;
  private final Includers includers;
  private final EditStage stage;
  private final FindingSelection selection;
  private final Set<String> unplanned = new TreeSet<>();
  private final Map<String, Proposal> proposals = new TreeMap<>();

  CopybookRound(
      Workspace workspace, Includers includers, EditStage stage, FindingSelection selection) {
    this.workspace = workspace;
    this.includers = includers;
    this.stage = stage;
    this.selection = selection;
  }

  /** Fixes findings that every includer agrees on, and returns the copybooks that changed. */
  Set<String> run(Collection<Finding> findings) {
    for (Finding finding : findings) {
      if (EditStage.of(finding) == stage) {
        unplanned.add(finding.location().path());
      }
    }
    for (FileResult includer : includers.ofAny(unplanned)) {
      if (unplanned.stream().anyMatch(copybook -> Includers.reads(includer, copybook))) {
        UnitAnalysis analysis = analyze(includer);
        List.copyOf(unplanned).forEach(copybook -> propose(copybook, analysis, this::proposeAll));
      }
    }
    settleObjections();
    for (Proposal proposal : proposals.values()) {
      workspace.commit(proposal.change());
      proposal.outcomes().forEach(workspace::record);
    }
    if (!proposals.isEmpty()) {
      workspace.refresh();
    }
    return proposals.keySet();
  }

  /** An includer that objects may need more of the copybook, so it gets to plan a smaller edit. */
  private void settleObjections() {
    List<Objection> objections = verify(proposals.keySet());
    Set<String> replanned = new TreeSet<>();
    for (Objection objection : objections) {
      if (replanned.add(objection.copybook())) {
        withdraw(objection);
        propose(objection.copybook(), analyze(objection.includer()), this::proposeWhatSuitsAll);
      }
    }
    while (!objections.isEmpty()) {
      objections = verify(objections.stream().map(Objection::copybook).toList());
      objections.forEach(this::withdraw);
    }
  }

  /** Plans the edit to a copybook, if this program has a finding in it to plan from. */
  private void propose(String copybook, UnitAnalysis analysis, Proposer proposer) {
    fileOf(copybook, analysis)
        .ifPresent(file -> workspace.attempt(copybook, () -> propose(file, analysis, proposer)));
  }

  private void propose(SourceFile file, UnitAnalysis analysis, Proposer proposer)
      throws IOException {
    Draft draft = workspace.draftOf(file);
    List<FixCandidate> candidates = new ArrayList<>(FixCandidate.in(draft, analysis, selection));
    candidates.removeIf(candidate -> candidate.stage() != stage);
    if (!candidates.isEmpty()) {
      unplanned.remove(file.name());
      Inclusion expansion = candidates.get(0).expansion();
      candidates.removeIf(candidate -> candidate.expansion() != expansion);
      EditableText editable = new EditableText(analysis.unit(), file, expansion);
      proposer.propose(
          draft,
          stage.batches(analysis, candidates).get(0),
          some -> FixCandidate.plan(some, analysis, editable, workspace.options()));
    }
  }

  private void proposeAll(
      Draft draft, List<FixCandidate> candidates, Function<List<FixCandidate>, EditPlan> planner) {
    EditPlan plan = planner.apply(candidates);
    Draft next = draft.then(plan.lines());
    byte[] bytes = next.bytes();
    if (Arrays.equals(bytes, draft.bytes())) {
      FixCandidate.outcomes(candidates, plan)
          .forEach(outcome -> workspace.record(outcome.unedited()));
      return;
    }
    String copybook = draft.stored().name();
    List<String> programs =
        includers.ofAny(List.of(copybook)).stream().map(FileResult::path).toList();
    proposals.put(
        copybook,
        new Proposal(
            workspace.changeFor(next, programs),
            ByteBuffer.wrap(bytes),
            plan.removedText(),
            FixCandidate.outcomes(candidates, plan)));
  }

  /** One edit that an includer objects to does not hold back the others. */
  private void proposeWhatSuitsAll(
      Draft draft, List<FixCandidate> candidates, Function<List<FixCandidate>, EditPlan> planner) {
    String copybook = draft.stored().name();
    List<FixCandidate> passed = new ArrayList<>();
    Halving.search(
        candidates,
        some -> {
          proposeAll(draft, some, planner);
          Optional<Objection> objection =
              verify(List.of(copybook)).stream()
                  .filter(any -> any.copybook().equals(copybook))
                  .findFirst();
          proposals.remove(copybook);
          if (objection.isEmpty()) {
            passed.clear();
            passed.addAll(some);
          }
          return objection.map(Objection::reason).orElse(null);
        },
        (candidate, reason) -> workspace.record(candidate.outcome(Status.DECLINED, reason)));
    if (!passed.isEmpty()) {
      proposeAll(draft, passed, planner);
    }
  }

  private static Optional<SourceFile> fileOf(String name, UnitAnalysis analysis) {
    return Includers.filesOf(analysis).stream()
        .filter(file -> file.name().equals(name))
        .findFirst();
  }

  private void withdraw(Objection objection) {
    Proposal proposal = proposals.remove(objection.copybook());
    if (proposal != null) {
      proposal
          .outcomes()
          .forEach(outcome -> workspace.record(outcome.with(Status.DECLINED, objection.reason())));
    }
  }

  private List<Objection> verify(Collection<String> copybooks) {
    return workspace.heap().editEach(includers.ofAny(copybooks), this::objectionsOf).stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<Objection> objectionsOf(FileResult includer) {
    List<String> edited =
        proposals.keySet().stream().filter(name -> Includers.reads(includer, name)).toList();
    if (edited.isEmpty()) {
      return List.of();
    }
    UnitAnalysis before = analyze(includer);
    Optional<String> joint = difference(includer, before, edited);
    if (joint.isEmpty()) {
      return objectionOnTheWay(includer, before, edited);
    }
    List<Objection> objections = new ArrayList<>();
    for (String copybook : edited) {
      difference(includer, before, List.of(copybook))
          .ifPresent(difference -> objections.add(new Objection(copybook, includer, difference)));
    }
    return objections.isEmpty()
        ? edited.stream().map(copybook -> new Objection(copybook, includer, joint.get())).toList()
        : objections;
  }

  /** The copybooks are written one by one, in this order, and a kill may come between any two. */
  private List<Objection> objectionOnTheWay(
      FileResult includer, UnitAnalysis before, List<String> edited) {
    for (int written = 1; written < edited.size(); written++) {
      Optional<String> difference = difference(includer, before, edited.subList(0, written));
      if (difference.isPresent()) {
        return List.of(new Objection(edited.get(written - 1), includer, difference.get()));
      }
    }
    return List.of();
  }

  private Optional<String> difference(
      FileResult includer, UnitAnalysis before, List<String> copybooks) {
    if (before.unit().hasErrors()) {
      return Optional.of("that program is not understood");
    }
    Optional<String> shortage = workspace.heap().shortageFor(before.unit());
    if (shortage.isPresent()) {
      return shortage;
    }
    Map<Path, byte[]> proposed = new HashMap<>();
    List<RemovedText> cuts = new ArrayList<>();
    proposals.forEach(
        (name, proposal) -> {
          if (copybooks.contains(name)) {
            proposed.put(proposal.change().file(), proposal.bytes().array());
            cuts.add(proposal.cuts());
          }
        });
    try {
      UnitAnalysis after = workspace.with(proposed).analyze(includer.file());
      return workspace.difference(
          stage, before, after, token -> cuts.stream().anyMatch(cut -> cut.test(token)));
    } catch (IOException | RefusedException e) {
      return Optional.of("it could not be read again (" + e.getMessage() + ")");
    }
  }

  private UnitAnalysis analyze(FileResult includer) {
    try {
      return workspace.analyze(includer.file());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
