package org.coboldeadcode.analysis.merge;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.coboldeadcode.analysis.discovery.FileListing;
import org.coboldeadcode.analysis.discovery.MemberLoader;
import org.coboldeadcode.analysis.results.MemberOutcome;
import org.coboldeadcode.analysis.results.MemberResult;
import org.coboldeadcode.analysis.settings.FileSettings;
import org.coboldeadcode.estate.Component;
import org.coboldeadcode.estate.Estate;
import org.coboldeadcode.estate.Kind;
import org.coboldeadcode.estate.MemberBytes;
import org.coboldeadcode.estate.MemberReader;
import org.coboldeadcode.estate.NamePatterns;
import org.coboldeadcode.estate.Names;
import org.coboldeadcode.estate.OtherMembers;
import org.coboldeadcode.estate.ProgramSummary;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.source.StoredText;

/** Joins the summaries of the programs with the JCL, CSD, BMS and other members, which it reads. */
public final class EstateGraph {
  private final MemberLoader loader;
  private final FileSettings settings;
  private final OtherMembers others = new OtherMembers();
  private final List<Diagnostic> unreadable = new ArrayList<>();
  private final Estate estate;

  /** {@code roots} are the programs that are started from outside the estate. */
  public EstateGraph(
      MemberResults results, FileListing listing, MemberLoader loader, List<String> roots) {
    this.loader = loader;
    settings = loader.settings();
    List<ProgramSummary> programs = new ArrayList<>();
    List<Path> copybooks = new ArrayList<>();
    List<Path> rest = new ArrayList<>();
    for (MemberResult result : results.latest()) {
      MemberOutcome outcome = result.outcome();
      boolean isIncluded = results.isIncluded(result.name());
      if (outcome.standsAlone(isIncluded)) {
        outcome.programs().forEach(program -> programs.add(program.summary().copy()));
      } else if (outcome.kind() != null || isIncluded) {
        copybooks.add(outcome.path());
      } else if (outcome.lines() > 0) {
        rest.add(outcome.path());
        outcome.programs().forEach(program -> programs.add(program.summary().copy()));
        // A job finds a procedure by any of its names.
        rest.addAll(listing.otherMemberNames(outcome.path()));
      }
    }
    MemberReader reader = MemberReader.ofText();
    for (Path path : rest) {
      String name = settings.nameOf(path);
      if (OtherMembers.mayMatter(name)) {
        MemberBytes member = new MemberBytes(name, bytesOf(name), settings.source().encoding());
        reader.read(member).ifPresent(contents -> others.add(contents, () -> textOf(name)));
      }
    }
    List<Component> copied = copybooks.stream().map(this::copybook).toList();
    estate = new Estate(programs, copied, others, new NamePatterns(roots));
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
    return Objects.requireNonNullElse(loader.bytesOrReport(path, unreadable::add), new byte[0]);
  }

  public Estate estate() {
    return estate;
  }

  List<OtherMembers.Member> otherMembers() {
    return others.members();
  }

  List<Diagnostic> unreadable() {
    return unreadable;
  }
}
