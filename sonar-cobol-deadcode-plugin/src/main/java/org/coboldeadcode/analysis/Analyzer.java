package org.coboldeadcode.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.checks.CheckList;
import org.coboldeadcode.checks.CheckSettings;
import org.coboldeadcode.checks.CobolCheck;
import org.coboldeadcode.checks.ProgramFacts;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.findings.ScanResult;
import org.coboldeadcode.preprocess.ScannedFile;
import org.coboldeadcode.source.SourceFile;
import org.coboldeadcode.source.SourceReader;
import org.coboldeadcode.source.StoredText;

/**
 * The engine behind both the plug-in and the command line. Copybooks are looked for among the files
 * of the last {@link #scan} or {@link #discover}. Between those, any number of threads may use it.
 */
public final class Analyzer {
  /** Hears of each file that is done. Calls come from worker threads, one at a time. */
  @FunctionalInterface
  public interface Progress {
    Progress NONE = (done, total) -> {};

    void advanced(int done, int total);

    /** Is shown each program before its tree is dropped. These calls may come at the same time. */
    default void analyzed(UnitAnalysis analysis) {}

    /** Is shown the result before the scan returns it. */
    default void finished(ScanResult result) {}
  }

  private final Settings settings;
  private final Predicate<Path> ignored;
  private final SourceReader reader;
  private volatile Copybooks copybooks;

  /** The abend routines that the last scan inferred, by the path of the file that calls them. */
  private volatile Map<String, Map<String, Location>> inferred = new ConcurrentHashMap<>();

  public Analyzer(Settings settings) {
    this(settings, file -> false);
  }

  /** An analyzer to which the ignored files, such as a command's own outputs, do not exist. */
  public Analyzer(Settings settings, Predicate<Path> ignored) {
    this(
        settings,
        ignored,
        SourceReader.DISK,
        new Copybooks(settings, SourceReader.DISK, new Members(List.of(), settings, ignored)));
  }

  private Analyzer(
      Settings settings, Predicate<Path> ignored, SourceReader reader, Copybooks copybooks) {
    this.settings = settings;
    this.ignored = ignored;
    this.reader = reader;
    this.copybooks = copybooks;
  }

  public Settings settings() {
    return settings;
  }

  /** The links among the files that were last listed. */
  public Links links() {
    return copybooks.index().links();
  }

  /** The same estate with its bytes from elsewhere, such as edits that are not yet written. */
  public Analyzer withReader(SourceReader other) {
    Analyzer analyzer = new Analyzer(settings, ignored, other, copybooks.withReader(other));
    analyzer.inferred = inferred;
    return analyzer;
  }

  /**
   * Lists the files under these paths, and makes them the estate that copybooks are looked for in.
   *
   * @throws UsageException when a path does not exist
   */
  public Members discover(List<Path> paths) {
    Members members = new Members(paths, settings, ignored);
    copybooks = new Copybooks(settings, reader, members);
    return members;
  }

  /**
   * Analyses every member under these files and folders.
   *
   * @throws UsageException when a path does not exist, or none holds COBOL
   */
  public ScanResult scan(List<Path> paths, Progress progress) {
    return survey(paths, progress).result();
  }

  /** Scans, and also gives the graph of the estate. */
  public Survey survey(List<Path> paths, Progress progress) {
    Members members = discover(paths);
    inferred = new ConcurrentHashMap<>();
    Survey survey = new Scan(this, members, copybooks).run(progress);
    ScanResult result = survey.result();
    if (result.files().stream().noneMatch(file -> file.kind().isCobol()) && !result.hasErrors()) {
      String where = paths.size() == 1 ? paths.get(0).toString() : "the given paths";
      throw new UsageException("There is no COBOL program or copybook in " + where + ".");
    }
    progress.finished(result);
    return survey;
  }

  /** The routines that never return to this file's programs: those named, and those inferred. */
  public Set<String> noReturnFor(SourceFile file) {
    Set<String> names = new HashSet<>(settings.noReturn());
    names.addAll(inferredFor(file).keySet());
    return names;
  }

  private Map<String, Location> inferredFor(SourceFile file) {
    return inferred.getOrDefault(file.name(), Map.of());
  }

  /** Notes routines that never return to this file's programs, and tells whether any is new. */
  boolean infer(String caller, Map<String, Location> routines) {
    Map<String, Location> known = new TreeMap<>(inferred.getOrDefault(caller, Map.of()));
    boolean isNew = !known.keySet().containsAll(routines.keySet());
    if (isNew) {
      known.putAll(routines);
      inferred.put(caller, known);
    }
    return isNew;
  }

  /**
   * Reads a member.
   *
   * @throws RefusedException when it is too large
   */
  public SourceFile read(Path path) throws IOException {
    Path file = settings.baseDirectory().resolve(path).normalize();
    return new SourceFile(
        file, settings.nameOf(file), Sources.bytesOf(file, reader, settings), settings.source());
  }

  /**
   * Reads the lines of any file, without finding out how they are laid out.
   *
   * @throws RefusedException when it is too large
   */
  public StoredText readText(Path path) throws IOException {
    return new StoredText(readBytes(path), settings.source().encoding());
  }

  byte[] readBytes(Path path) throws IOException {
    Path file = settings.baseDirectory().resolve(path).normalize();
    return Sources.bytesOf(file, reader, settings);
  }

  /**
   * Runs the front end alone.
   *
   * @throws RefusedException when the file cannot be analysed at all
   */
  public CompilationUnit parse(SourceFile file) {
    return parse(ScannedFile.of(file));
  }

  CompilationUnit parse(ScannedFile scanned) {
    return new FrontEnd(copybooks).parse(scanned);
  }

  /**
   * Reads, parses and checks one program.
   *
   * @throws RefusedException when it cannot be analysed at all
   */
  public UnitAnalysis analyze(Path path) throws IOException {
    return check(parse(read(path)));
  }

  /**
   * Runs the rules on a parsed file. Text that was not understood may do anything, so none run
   * then.
   */
  public UnitAnalysis check(CompilationUnit unit) {
    List<ProgramFacts> programs = factsOf(unit);
    List<UnitAnalysis.Reported> issues = new ArrayList<>();
    Findings findings = new Findings(unit, inferredFor(unit.text().file()));
    for (ProgramFacts facts : programs) {
      Attribution attribution = new Attribution(facts);
      for (CobolCheck check : CheckList.checks()) {
        if (settings.rules().contains(check.rule())) {
          attribution.run(check, issue -> issues.add(findings.of(check.rule(), facts, issue)));
        }
      }
    }
    return new UnitAnalysis(unit, programs, issues);
  }

  /** What the rules would read of each program in a parsed file; nothing if it has an error. */
  public List<ProgramFacts> factsOf(CompilationUnit unit) {
    if (unit.hasErrors()) {
      return List.of();
    }
    return ProgramFacts.of(
        unit,
        new CheckSettings(
            noReturnFor(unit.text().file()),
            settings.assumptions(),
            settings.tag(),
            CheckSettings.followValuesFor(settings.rules())));
  }
}
