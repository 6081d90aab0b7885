package org.coboldeadcode.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.coboldeadcode.estate.Component;
import org.coboldeadcode.estate.Estate;
import org.coboldeadcode.estate.EstateRules;
import org.coboldeadcode.estate.Kind;
import org.coboldeadcode.estate.MemberBytes;
import org.coboldeadcode.estate.MemberReader;
import org.coboldeadcode.estate.NamePatterns;
import org.coboldeadcode.estate.Names;
import org.coboldeadcode.estate.OtherMembers;
import org.coboldeadcode.estate.ProgramSummary;
import org.coboldeadcode.estate.Unused;
import org.coboldeadcode.estate.UnusedMembers;
import org.coboldeadcode.findings.Confidence;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.findings.FileResult.Status;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.findings.Rule;
import org.coboldeadcode.preprocess.RefusedException;
import org.coboldeadcode.preprocess.ScannedFile;
import org.coboldeadcode.source.SourceFile;
import org.coboldeadcode.source.StoredText;
import org.jspecify.annotations.Nullable;

/** Joins the summaries of the programs with the other members, and reports what nothing uses. */
final class EstateStage {
  private interface Loader<T> {
    T load(Path path) throws IOException;
  }

  private final Analyzer analyzer;
  private final Settings settings;
  private final OtherMembers others = new OtherMembers();
  private final List<Diagnostic> unreadable = new ArrayList<>();
  private final Estate estate;

  EstateStage(
      Analyzer analyzer, List<ProgramSummary> programs, List<Path> copybooks, List<Path> rest) {
    this.analyzer = analyzer;
    settings = analyzer.settings();
    MemberReader reader = MemberReader.ofText();
    for (Path path : rest) {
      String name = settings.nameOf(path);
      if (OtherMembers.mayMatter(name)) {
        MemberBytes member = new MemberBytes(name, bytesOf(name), settings.source().encoding());
        reader.read(member).ifPresent(contents -> others.add(contents, () -> textOf(name)));
      }
    }
    List<Component> copied = copybooks.stream().map(this::copybook).toList();
    estate = new Estate(programs, copied, others, new NamePatterns(settings.roots()));
  }

  private Component copybook(Path path) {
    String name = settings.nameOf(path);
    Location whole = new Location(name, 1, 0, Integer.MAX_VALUE, 0);
    Component copybook =
        new Component(Kind.COPYBOOK, Names.member(name), whole, Component.Start.NEVER);
    copybook.alias(Names.fileName(name));
    return copybook;
  }

  private StoredText textOf(String path) {
    return new StoredText(bytesOf(path), settings.source().encoding());
  }

  /** A file that cannot be read is reported, and counts as empty. */
  private byte[] bytesOf(String path) {
    return Objects.requireNonNullElse(readOrReport(path, analyzer::readBytes), new byte[0]);
  }

  private <T> @Nullable T readOrReport(String path, Loader<T> loader) {
    try {
      return loader.load(Path.of(path));
    } catch (IOException e) {
      unreadable.add(Members.unreadable(path, e));
    } catch (RefusedException e) {
      unreadable.add(e.diagnostic());
    }
    return null;
  }

  Estate estate() {
    return estate;
  }

  /** Adds the members of JCL, CSD and BMS, and what the estate rules that are on have to say. */
  void report(List<FileResult> files, List<Finding> findings, Set<Diagnostic> diagnostics) {
    findings.replaceAll(finding -> Callers.addTo(finding, estate));
    Set<String> partial = new HashSet<>();
    if (EstateRules.all().stream().anyMatch(settings.rules()::contains)) {
      for (Diagnostic diagnostic : estate.diagnostics()) {
        diagnostics.add(diagnostic);
        partial.add(diagnostic.isError() ? diagnostic.path() : "");
      }
      Set<String> fingerprints = new HashSet<>();
      for (Unused unused : UnusedMembers.of(estate)) {
        if (settings.rules().contains(EstateRules.of(unused))) {
          add(unused, findings, fingerprints);
        }
      }
      diagnostics.addAll(unreadable);
    }
    for (OtherMembers.Member member : others.members()) {
      files.add(
          new FileResult(
              member.path(),
              settings.baseDirectory().resolve(member.path()).normalize(),
              member.kind(),
              partial.contains(member.path()) ? Status.PARTIAL : Status.ANALYZED,
              member.lines(),
              member.codeLines(),
              List.of()));
    }
  }

  /** Few members are unused, so their lines are read again rather than kept for all. */
  private void add(Unused unused, List<Finding> findings, Set<String> fingerprints) {
    Component component = unused.component();
    SourceFile file = readOrReport(component.path(), analyzer::read);
    if (file == null) {
      return;
    }
    List<Integer> lines =
        component.kind() == Kind.MAP ? unused.codeLines() : linesOf(component, file);
    if (lines.isEmpty()) {
      return;
    }
    int first = lines.get(0);
    int last = lines.get(lines.size() - 1);
    Location location = new Location(file.name(), first, 0, last, file.line(last).length());
    // A NOSONAR deep inside a program is about the code beside it.
    if (new NoSonar().covers(file, opening(location, component, file))) {
      return;
    }
    Rule rule = EstateRules.of(unused);
    Hash hash = new Hash().add(rule.key()).add(component.name());
    while (!fingerprints.add(file.name() + hash.hex())) {
      hash.add("again");
    }
    findings.add(
        new Finding(
            rule,
            location,
            unused.program(),
            component.name(),
            unused.message(),
            unused.hint(),
            unused.related(),
            Confidence.REVIEW,
            unused.isWholeFile(),
            hash.hex(),
            lines,
            List.of(hash.hex())));
  }

  private static List<Integer> linesOf(Component component, SourceFile file) {
    Location location = component.location();
    return ScannedFile.of(file).codeLines().stream()
        .filter(line -> line >= location.startLine() && line <= location.endLine())
        .boxed()
        .toList();
  }

  /** The first line; for a program, all up to its name. */
  private static Location opening(Location whole, Component component, SourceFile file) {
    int end = whole.startLine();
    for (int line = end; component.kind() == Kind.PROGRAM && line <= whole.endLine(); line++) {
      if (file.line(line).toUpperCase(Locale.ROOT).contains("PROGRAM-ID")) {
        end = line;
        break;
      }
    }
    return new Location(whole.path(), whole.startLine(), 0, end, 0);
  }
}
