package org.coboldeadcode.fix;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.findings.MemberKind;
import org.coboldeadcode.findings.ScanResult;
import org.coboldeadcode.preprocess.Inclusion;
import org.coboldeadcode.source.SourceFile;

/** Which programs of a scan read which files. */
final class Includers {
  private final List<FileResult> programs;
  private final Set<String> included = new HashSet<>();

  Includers(ScanResult scan) {
    programs = scan.files().stream().filter(file -> file.kind() == MemberKind.PROGRAM).toList();
    programs.forEach(program -> included.addAll(program.copybooks()));
  }

  /** Whether some program includes the file, which may be a program too. */
  boolean isIncluded(String path) {
    return included.contains(path);
  }

  /** The programs among these files that no other includes. */
  List<FileResult> unshared(Set<String> paths) {
    return programs.stream()
        .filter(program -> paths.contains(program.path()) && !isIncluded(program.path()))
        .toList();
  }

  List<FileResult> ofAny(Collection<String> paths) {
    Set<String> wanted = new HashSet<>(paths);
    return programs.stream()
        .filter(
            program ->
                wanted.contains(program.path())
                    || program.copybooks().stream().anyMatch(wanted::contains))
        .toList();
  }

  static boolean reads(FileResult program, String path) {
    return program.path().equals(path) || program.copybooks().contains(path);
  }

  /** The program's own file, then each copybook as often as it is included. */
  static List<SourceFile> filesOf(UnitAnalysis analysis) {
    List<SourceFile> files = new ArrayList<>(List.of(analysis.unit().text().file()));
    for (Inclusion inclusion : analysis.unit().text().inclusions()) {
      SourceFile copybook = inclusion.copybook();
      if (copybook != null) {
        files.add(copybook);
      }
    }
    return files;
  }
}
