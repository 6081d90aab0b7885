package org.coboldeadcode.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.coboldeadcode.estate.Estate;
import org.coboldeadcode.estate.ProgramSummary;

/** One run over the members of an estate. Of each program only its findings stay in memory. */
final class Scan {
  private final Analyzer analyzer;
  private final Settings settings;
  private final Members members;
  private final Copybooks copybooks;
  private final DataWarnings dataWarnings;
  private final MemberScanner scanner;
  private final CopybookVerdicts verdicts = new CopybookVerdicts();
  private final Set<String> included = new HashSet<>();

  Scan(Analyzer analyzer, Members members, Copybooks copybooks) {
    this.analyzer = analyzer;
    this.members = members;
    this.copybooks = copybooks;
    settings = analyzer.settings();
    dataWarnings = new DataWarnings(settings);
    scanner = new MemberScanner(analyzer, copybooks, verdicts, dataWarnings);
  }

  Survey run(Analyzer.Progress progress) {
    List<Path> paths = members.files();
    AtomicInteger done = new AtomicInteger();
    List<Outcome> outcomes =
        Workers.map(
            paths,
            settings.threads(),
            path -> {
              Outcome outcome = scanner.member(path, progress);
              synchronized (done) {
                progress.advanced(done.incrementAndGet(), paths.size());
              }
              return outcome;
            });
    if (settings.threads() > 1) {
      outcomes.replaceAll(outcome -> scanner.aloneIfShortOfMemory(outcome, progress));
    }
    outcomes.forEach(outcome -> included.addAll(outcome.copybooks()));
    EstateStage stage = estateOf(outcomes);
    if (followAbendRoutines(outcomes, stage.estate())) {
      stage = estateOf(outcomes);
    }
    Merger merger = new Merger(settings, verdicts, copybooks.index(), scanner.unread());
    outcomes.forEach(
        outcome -> merger.add(outcome, included.contains(settings.nameOf(outcome.path()))));
    return new Survey(merger.result(stage, dataWarnings, members.diagnostics()), stage.estate());
  }

  private EstateStage estateOf(List<Outcome> outcomes) {
    List<ProgramSummary> programs = new ArrayList<>();
    List<Path> copied = new ArrayList<>();
    List<Path> rest = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      boolean isIncluded = included.contains(settings.nameOf(outcome.path()));
      if (outcome.standsAlone(isIncluded)) {
        outcome.programs().forEach(program -> programs.add(program.summary()));
      } else if (outcome.kind() != null || isIncluded) {
        copied.add(outcome.path());
      } else if (outcome.lines() > 0) {
        rest.add(outcome.path());
        outcome.programs().forEach(program -> programs.add(program.summary()));
        // A job finds a procedure by any of its names.
        rest.addAll(members.otherMemberNames(outcome.path()));
      }
    }
    return new EstateStage(analyzer, programs, copied, rest);
  }

  /**
   * Analyses again the callers of programs that never return, which may then not return either.
   * Tells whether there were any.
   */
  private boolean followAbendRoutines(List<Outcome> outcomes, Estate estate) {
    AbendInference inference =
        new AbendInference(
            estate,
            outcomes.stream().flatMap(outcome -> outcome.programs().stream()).toList(),
            outcomes.stream()
                .filter(outcome -> outcome.programs().isEmpty())
                .map(Outcome::path)
                .toList());
    List<Integer> callers = new ArrayList<>();
    for (int i = 0; i < outcomes.size(); i++) {
      Outcome outcome = outcomes.get(i);
      if (analyzer.infer(settings.nameOf(outcome.path()), inference.calledBy(outcome.programs()))) {
        callers.add(i);
      }
    }
    if (callers.isEmpty()) {
      return false;
    }
    List<Outcome> again =
        Workers.map(
            callers,
            settings.threads(),
            i -> scanner.member(outcomes.get(i).path(), Analyzer.Progress.NONE));
    for (int i = 0; i < callers.size(); i++) {
      outcomes.set(callers.get(i), again.get(i));
    }
    followAbendRoutines(outcomes, estate);
    return true;
  }
}
