package org.coboldeadcode.its.fuzz;

import java.nio.charset.StandardCharsets;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.UsageException;
import org.coboldeadcode.findings.ScanResult;
import org.coboldeadcode.gate.Baseline;

/**
 * Any bytes as the baseline of the sample estate. It is refused as damaged, or else it reads back
 * as it is written, and carrying it forward accepts nothing that was new.
 */
public final class BaselineFuzzer {
  private static final String ORIGIN = "baseline";
  private static final ScanResult SCAN = SampleEstate.scan(Analyzer.Progress.NONE);

  private BaselineFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Baseline baseline;
    try {
      baseline = Baseline.parse(new String(input, StandardCharsets.UTF_8), ORIGIN);
    } catch (UsageException damaged) {
      return;
    }
    String written = baseline.format();
    if (!Baseline.parse(written, ORIGIN).format().equals(written)) {
      throw new AssertionError("The baseline does not read back as it was written.");
    }
    if (baseline.carriedForward(SCAN).added(SCAN).size() < baseline.added(SCAN).size()) {
      throw new AssertionError("Carrying the baseline forward accepted new dead code.");
    }
  }
}
