package org.coboldeadcode.gate;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.ScanResult;

/**
 * A scan held against a stored baseline. Dead code that the baseline lacks was either killed by a
 * change, and is new, or was dead all along and has been found by an upgrade of the analysis.
 */
public final class BaselineComparison {
  private final Baseline baseline;
  private final ScanResult result;
  private final BaselineProvenance today;
  private final boolean upgraded;
  private final UnchangedSource unchanged;
  private final List<Finding> added;
  private final List<Finding> foundByUpgrade = new ArrayList<>();

  private BaselineComparison(
      Baseline baseline, ScanResult result, Settings settings, Predicate<String> isUnchanged)
      throws IOException {
    this.baseline = baseline;
    this.result = result;
    today = BaselineProvenance.of(result, settings);
    BaselineProvenance then = baseline.provenance();
    upgraded = then == null || !then.engine().equals(today.engine());
    unchanged =
        new UnchangedSource(
            then == null ? Map.of() : then.members(), today.members(), result, isUnchanged);
    added = new ArrayList<>(baseline.added(result));
    if (upgraded) {
      excuse(
          finding ->
              unchanged.underlies(finding) || (then == null && FirstReleaseLimits.misses(finding)));
    }
  }

  /**
   * Compares with a baseline that was read from a file, whose history git may know.
   *
   * @param paths what was scanned
   */
  public static BaselineComparison withFile(
      Baseline baseline, Path file, ScanResult result, Settings settings, List<Path> paths)
      throws IOException {
    BaselineComparison comparison =
        new BaselineComparison(baseline, result, settings, path -> false);
    if (comparison.upgraded && !comparison.added.isEmpty()) {
      comparison.excuse(BaselineCommit.alreadyDead(file, settings, paths, result)::contains);
    }
    return comparison;
  }

  /**
   * Compares with the baseline that the last analysis left.
   *
   * @param isUnchanged whether a member that the baseline has no record of is as it was then
   */
  public static BaselineComparison withLastAnalysis(
      Baseline baseline, ScanResult result, Settings settings, Predicate<String> isUnchanged)
      throws IOException {
    return new BaselineComparison(baseline, result, settings, isUnchanged);
  }

  /** The new dead code, in the order of reports. */
  public List<Finding> added() {
    return List.copyOf(added);
  }

  /** A warning for each file that holds dead code which only the upgraded analysis finds. */
  public List<Diagnostic> foundByUpgrade() {
    return foundByUpgrade.stream()
        .sorted(Finding.ORDER)
        .collect(groupingBy(finding -> finding.location().path(), TreeMap::new, toList()))
        .values()
        .stream()
        .map(BaselineComparison::warningFor)
        .toList();
  }

  /** What to do about a baseline file that lacks what {@link #foundByUpgrade} names. */
  public static String adviceOn(String file) {
    return "The baseline "
        + file
        + " was written by another release, which found less."
        + " While the gate passes, write it again with scan --write-baseline.";
  }

  /** Whether the analysis has changed since the baseline, and what it reads for this file not. */
  public boolean onlyTheAnalysisChangedFor(String path) {
    return upgraded && unchanged.underlies(path);
  }

  /**
   * The baseline for the next analysis: see {@link Baseline#carriedForward}. It accepts what the
   * upgrade found.
   *
   * @param failing the files that fail the gate for another reason than their dead code
   */
  public Baseline carriedForward(Set<String> failing) {
    Set<String> unsettled = new HashSet<>(failing);
    added.forEach(finding -> unsettled.add(finding.location().path()));
    return baseline
        .accepting(foundByUpgrade, result)
        .carriedForward(result)
        .from(today.unsettling(unsettled));
  }

  private void excuse(Predicate<Finding> wasDeadBefore) {
    Map<Boolean, List<Finding>> parts = added.stream().collect(partitioningBy(wasDeadBefore));
    foundByUpgrade.addAll(parts.getOrDefault(true, List.of()));
    added.clear();
    added.addAll(parts.getOrDefault(false, List.of()));
  }

  private static Diagnostic warningFor(List<Finding> findings) {
    Finding first = findings.get(0);
    String more =
        findings.size() == 1 ? "" : ", and " + (findings.size() - 1) + " more in this file";
    return Diagnostic.warning(
        first.location().path(),
        first.location().startLine(),
        "Only the newer analysis finds this dead code, so it is not new: %s [%s]%s."
            .formatted(first.name(), first.rule().key(), more));
  }
}
