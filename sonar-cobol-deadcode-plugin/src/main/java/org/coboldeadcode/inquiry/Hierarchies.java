package org.coboldeadcode.inquiry;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.Workers;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.findings.MemberKind;
import org.coboldeadcode.findings.ScanResult;
import org.coboldeadcode.model.ProgramModel;

/** The perform hierarchies that the HTML report draws. */
public final class Hierarchies {
  private Hierarchies() {}

  /** The rows of {@link Tree#addRowsTo} as JSON, by the path of each program with a finding. */
  public static Map<String, String> of(Analyzer analyzer, ScanResult result) {
    Set<String> reported = new HashSet<>();
    result.findings().forEach(finding -> reported.add(finding.location().path()));
    List<FileResult> programs =
        result.files().stream()
            .filter(file -> file.kind() == MemberKind.PROGRAM && reported.contains(file.path()))
            .toList();
    List<String> rows =
        Workers.map(programs, analyzer.settings().threads(), file -> rowsOf(analyzer, file));
    Map<String, String> byPath = new HashMap<>();
    for (int i = 0; i < programs.size(); i++) {
      byPath.put(programs.get(i).path(), rows.get(i));
    }
    return byPath;
  }

  private static String rowsOf(Analyzer analyzer, FileResult file) {
    JsonArray rows = new JsonArray();
    try {
      for (ProgramModel model : ModelLoader.of(analyzer, file)) {
        PerformHierarchy.of(model.flow()).addRowsTo(rows, 0);
      }
    } catch (IOException goneSinceTheScan) {
      // The report is still of use without this drawing.
    }
    return rows.toString();
  }
}
