package org.coboldeadcode.gate;

import static org.coboldeadcode.gate.BaselineFormat.onOneLine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.analysis.UsageException;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.ScanResult;
import org.jspecify.annotations.Nullable;

/**
 * The dead code that a team has accepted. A finding is new when it holds a statement, header or
 * entry that its file did not have as dead.
 */
public final class Baseline {
  /** The setting that names a baseline file. */
  public static final String PROPERTY = "sonar.coboldeadcode.baseline";

  /**
   * The accepted regions by path. Files with no dead code are listed too, so that one which gains
   * some is not mistaken for a renamed file.
   */
  private final Map<String, List<DeadRegion>> files;

  private final @Nullable BaselineProvenance provenance;

  Baseline(Map<String, List<DeadRegion>> files, @Nullable BaselineProvenance provenance) {
    this.files = files;
    this.provenance = provenance;
  }

  /**
   * Accepts all the dead code of a scan, and records the analysis and the source that gave it. A
   * baseline that is stored needs these to outlast an upgrade: see {@link BaselineComparison}.
   */
  public static Baseline of(ScanResult result, Settings settings) throws IOException {
    return of(result).from(BaselineProvenance.of(result, settings));
  }

  /** Accepts all the dead code of a scan, for a comparison by the same analysis. */
  public static Baseline of(ScanResult result) {
    Map<String, List<DeadRegion>> files = new TreeMap<>();
    for (FileResult file : result.files()) {
      if (file.kind().isCobol()) {
        files.put(onOneLine(file.path()), List.of());
      }
    }
    deadCodeByFile(result)
        .forEach(
            (path, findings) -> files.put(path, findings.stream().map(DeadRegion::of).toList()));
    return new Baseline(files, null);
  }

  /**
   * Reads what {@link #format} wrote.
   *
   * @param origin where the text comes from, for messages
   * @throws UsageException when it is damaged, or in a newer format
   */
  public static Baseline parse(String text, String origin) {
    return BaselineFormat.parse(text, origin);
  }

  /**
   * Reads a baseline file, which an editor or a shell may have saved again with a byte order mark.
   *
   * @param name what the user called it, for messages
   * @throws UsageException when it is missing, damaged, or in a newer format
   */
  public static Baseline read(Path file, String name) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new UsageException(
          name + ": there is no such baseline file. Make one with scan --write-baseline.");
    }
    return parse(BaselineFormat.decode(Files.readAllBytes(file)), name);
  }

  public String format() {
    return BaselineFormat.format(files, provenance);
  }

  /** The findings that are new dead code, in the order of reports. */
  public List<Finding> added(ScanResult result) {
    RenameDetector renames = new RenameDetector(files, of(result).files);
    List<Finding> added = new ArrayList<>();
    deadCodeByFile(result)
        .forEach((path, findings) -> added.addAll(added(findings, regions(renames, path))));
    added.sort(Finding.ORDER);
    return added;
  }

  /**
   * The baseline for the next analysis. It follows renames and forgets what was cleaned up, but
   * never accepts what is new, so that analysing again cannot turn a red gate green.
   */
  public Baseline carriedForward(ScanResult result) {
    Set<String> unsettled = new HashSet<>();
    added(result).forEach(finding -> unsettled.add(onOneLine(finding.location().path())));
    unsettled.addAll(mayHideFindings(result));

    Map<String, List<DeadRegion>> next = of(result).files;
    RenameDetector renames = new RenameDetector(files, next);
    Map<String, List<Finding>> doubted = byFile(result, Baseline::isDoubtedDeadCode);
    next.replaceAll(
        (path, regions) ->
            unsettled.contains(path)
                ? regions(renames, path)
                : withAccepted(
                    regions, doubted.getOrDefault(path, List.of()), regions(renames, path)));
    return new Baseline(next, null);
  }

  /** This baseline, and these findings of the scan as well. */
  public Baseline accepting(List<Finding> findings, ScanResult result) {
    RenameDetector renames = new RenameDetector(files, of(result).files);
    Map<String, List<DeadRegion>> more = new TreeMap<>();
    files.forEach((path, regions) -> more.put(path, new ArrayList<>(regions)));
    for (Finding finding : findings) {
      String path = renames.formerPath(onOneLine(finding.location().path()));
      more.computeIfAbsent(path, key -> new ArrayList<>()).add(DeadRegion.of(finding));
    }
    return new Baseline(more, provenance);
  }

  Baseline from(BaselineProvenance origin) {
    return new Baseline(files, origin);
  }

  @Nullable BaselineProvenance provenance() {
    return provenance;
  }

  boolean lists(String path) {
    return files.containsKey(onOneLine(path));
  }

  /**
   * Adds to the proven regions those accepted ones that are now only {@code review}, as when a
   * copybook is missing. They were not cleaned up, and must not count as new when they are proven
   * again.
   */
  private static List<DeadRegion> withAccepted(
      List<DeadRegion> proven, List<Finding> doubted, List<DeadRegion> accepted) {
    DeadCodeAllowance allowance = new DeadCodeAllowance(accepted);
    proven.forEach(allowance::take);
    List<DeadRegion> regions = new ArrayList<>(proven);
    for (Finding finding : doubted) {
      if (allowance.take(DeadRegion.of(finding))) {
        regions.add(DeadRegion.of(finding));
      }
    }
    return regions;
  }

  private static boolean isDoubtedDeadCode(Finding finding) {
    return finding.rule().family().isDeadCode() && !finding.isDeadCode();
  }

  private List<DeadRegion> regions(RenameDetector renames, String path) {
    return files.getOrDefault(renames.formerPath(path), List.of());
  }

  private static List<Finding> added(List<Finding> findings, List<DeadRegion> accepted) {
    Set<DeadRegion> regions = new HashSet<>(accepted);
    Set<String> names = new HashSet<>();
    accepted.forEach(region -> names.add(region.name()));

    // Of two findings with the same words, blame the one that looks less like an old one.
    List<Finding> familiarFirst = new ArrayList<>(findings);
    familiarFirst.sort(
        Comparator.comparing((Finding finding) -> !regions.contains(DeadRegion.of(finding)))
            .thenComparing(finding -> !names.contains(finding.name())));

    DeadCodeAllowance allowance = new DeadCodeAllowance(accepted);
    List<Finding> added = new ArrayList<>();
    for (Finding finding : familiarFirst) {
      if (!allowance.take(DeadRegion.of(finding))) {
        added.add(finding);
      }
    }
    return added;
  }

  /** Files whose dead code may have been held back, and so must not count as cleaned up. */
  private static Set<String> mayHideFindings(ScanResult result) {
    Set<String> troubled = new HashSet<>();
    result.diagnostics().forEach(diagnostic -> troubled.add(diagnostic.path()));
    Set<String> paths = new HashSet<>();
    for (FileResult file : result.files()) {
      if (file.status() != FileResult.Status.ANALYZED
          || troubled.contains(file.path())
          || file.copybooks().stream().anyMatch(troubled::contains)) {
        paths.add(onOneLine(file.path()));
        file.copybooks().forEach(copybook -> paths.add(onOneLine(copybook)));
      }
    }
    return paths;
  }

  private static Map<String, List<Finding>> deadCodeByFile(ScanResult result) {
    return byFile(result, Finding::isDeadCode);
  }

  private static Map<String, List<Finding>> byFile(ScanResult result, Predicate<Finding> wanted) {
    Map<String, List<Finding>> byFile = new HashMap<>();
    for (Finding finding : result.findings()) {
      if (wanted.test(finding)) {
        String path = onOneLine(finding.location().path());
        byFile.computeIfAbsent(path, key -> new ArrayList<>()).add(finding);
      }
    }
    return byFile;
  }
}
