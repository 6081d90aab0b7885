package org.coboldeadcode.its.differential;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.coboldeadcode.its.differential.Fault.Kind;
import org.coboldeadcode.its.differential.Fault.Stage;
import org.coboldeadcode.its.differential.Returns.Meaning;
import org.coboldeadcode.its.differential.ScanReport.Finding;

/** Puts one batch of programs through the product's command line, and then through GnuCOBOL. */
final class Trial {
  private static final int DONE_WITH_ERRORS = 3;
  private static final String ORIGINAL = "original";
  private static final String MARKED = "mark";
  private static final String CLEANED = "remove";

  private final Product product;
  private final Path folder;
  private final List<Specimen> specimens;
  private final Tally tally;
  private final List<Fault> faults = new ArrayList<>();

  Trial(Product product, Path parent, List<Specimen> specimens, Tally tally) throws IOException {
    this.product = product;
    this.folder = Files.createTempDirectory(Files.createDirectories(parent), "batch");
    this.specimens = specimens;
    this.tally = tally;
  }

  List<Fault> runUpTo(Stage last) throws IOException, InterruptedException {
    scan();
    if (last != Stage.SCAN) {
      fix(MARKED);
      fix(CLEANED);
      blame(product(CLEANED, "fix", "--mode", CLEANED).output(), Kind.SECOND_FIX_EDITS);
    }
    if (last == Stage.RUN) {
      execute(ORIGINAL, specimens, Kind.MODEL_DISAGREES);
      List<Specimen> edited = differing(CLEANED, ORIGINAL);
      tally.edited += edited.size();
      execute(CLEANED, edited, Kind.EDIT_CHANGES_BEHAVIOUR);
      execute(MARKED, differing(MARKED, CLEANED), Kind.EDIT_CHANGES_BEHAVIOUR);
    }
    return faults;
  }

  private void scan() throws IOException, InterruptedException {
    write(ORIGINAL);
    ScanReport report = ScanReport.parse(product(ORIGINAL, "scan", "--format", "json").output());
    for (Specimen specimen : specimens) {
      tally.programs++;
      report
          .diagnosticsOf(specimen)
          .forEach(
              problem -> faults.add(new Fault(specimen, Kind.NOT_ANALYZED, problem.toString())));
      List<Finding> findings = report.provenDeadCode(specimen);
      specimen.listing().lines().forEach((id, line) -> judge(specimen, id, line, findings));
    }
  }

  private void judge(Specimen specimen, int statement, int line, List<Finding> findings) {
    List<Meaning> meanings = specimen.runsUnder(statement);
    tally.statements++;
    tally.onlyUnderIbm += meanings.equals(List.of(Meaning.IBM)) ? 1 : 0;
    if (meanings.isEmpty()) {
      tally.neverRun++;
      tally.found +=
          findings.stream().anyMatch(finding -> finding.covers(line, specimen.listing())) ? 1 : 0;
      return;
    }
    for (Finding finding : findings) {
      if (finding.surelyCovers(line, specimen.listing())) {
        String detail = "line " + line + " runs under " + meanings + " but is in " + finding;
        faults.add(new Fault(specimen, Kind.LIVE_CODE_REPORTED, detail));
      }
    }
  }

  private void fix(String mode) throws IOException, InterruptedException {
    write(mode);
    Command fix = product(mode, "fix", "--mode", mode, "--in-place");
    if (fix.status() == DONE_WITH_ERRORS && !blame(fix.errors(), Kind.EDIT_REFUSED)) {
      throw new IOException("fix failed in " + folder + ", and named no file:\n" + fix.errors());
    }
  }

  /** Charges each program that a text names. Returns whether there was one. */
  private boolean blame(String text, Kind kind) {
    int before = faults.size();
    List<String> lines = text.lines().toList();
    for (Specimen specimen : specimens) {
      lines.stream()
          .filter(specimen::isNamedIn)
          .findFirst()
          .ifPresent(line -> faults.add(new Fault(specimen, kind, line)));
    }
    return faults.size() > before;
  }

  private void execute(String version, List<Specimen> chosen, Kind kind)
      throws IOException, InterruptedException {
    Map<Specimen, String> disagreements =
        new Gnucobol(folder.resolve(version), version.equals(ORIGINAL)).disagreements(chosen);
    disagreements.forEach(
        (specimen, what) -> faults.add(new Fault(specimen, kind, version + ": " + what)));
  }

  /** A version with the same code as one that has been run need not be compiled. */
  private List<Specimen> differing(String version, String tried) throws IOException {
    List<Specimen> differing = new ArrayList<>();
    for (Specimen specimen : specimens) {
      boolean modelled =
          faults.stream()
              .noneMatch(
                  fault -> fault.specimen() == specimen && fault.kind() == Kind.MODEL_DISAGREES);
      if (modelled && !code(version, specimen).equals(code(tried, specimen))) {
        differing.add(specimen);
      }
    }
    return differing;
  }

  /** Columns 7 onward of each line that is not a comment. */
  private List<String> code(String version, Specimen specimen) throws IOException {
    List<String> code = new ArrayList<>();
    for (Member member : specimen.listing().members()) {
      Command.read(folder.resolve(version).resolve(member.fileName()))
          .lines()
          .filter(line -> line.length() > 6 && line.charAt(6) != '*')
          .forEach(line -> code.add(line.substring(6)));
    }
    return code;
  }

  private void write(String version) throws IOException {
    Path target = Files.createDirectory(folder.resolve(version));
    for (Specimen specimen : specimens) {
      for (Member member : specimen.listing().members()) {
        Files.writeString(target.resolve(member.fileName()), member.text());
      }
    }
  }

  private Command product(String version, String... arguments)
      throws IOException, InterruptedException {
    Command command = Command.run(folder.resolve(version), product.command(arguments));
    if (command.status() != 0 && command.status() != DONE_WITH_ERRORS) {
      throw new IOException(arguments[0] + " failed in " + folder + ":\n" + command.errors());
    }
    return command;
  }
}
