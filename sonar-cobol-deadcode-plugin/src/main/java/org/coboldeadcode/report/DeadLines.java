package org.coboldeadcode.report;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.ScanResult;

/** How many lines of each file are dead, each counted once however many findings cover it. */
public final class DeadLines {
  private final Map<String, BitSet> dead = new HashMap<>();
  private final Map<String, BitSet> removable = new HashMap<>();

  private DeadLines() {}

  public static DeadLines of(ScanResult result) {
    DeadLines lines = new DeadLines();
    for (Finding finding : result.findings()) {
      if (finding.isDeadCode()) {
        add(lines.dead, finding);
        if (finding.fixable()) {
          add(lines.removable, finding);
        }
      }
    }
    return lines;
  }

  public int dead(String path) {
    return count(dead, path);
  }

  /** The dead lines that {@code fix} has an edit for. */
  public int removable(String path) {
    return count(removable, path);
  }

  private static void add(Map<String, BitSet> lines, Finding finding) {
    BitSet inFile = lines.computeIfAbsent(finding.location().path(), path -> new BitSet());
    finding.codeLines().forEach(inFile::set);
  }

  private static int count(Map<String, BitSet> lines, String path) {
    BitSet inFile = lines.get(path);
    return inFile == null ? 0 : inFile.cardinality();
  }
}
