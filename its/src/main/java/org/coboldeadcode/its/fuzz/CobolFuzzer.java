package org.coboldeadcode.its.fuzz;

import java.nio.file.Path;
import java.util.List;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.coboldeadcode.analysis.Workers;
import org.coboldeadcode.preprocess.RefusedException;
import org.coboldeadcode.source.SourceFile;
import org.coboldeadcode.summary.Summarizer;

/** Any bytes as a program, from the source reader to the last rule. Only a refusal may escape. */
public final class CobolFuzzer {
  private static final String NAME = "FUZZED.cbl";
  private static final Path PATH = SampleEstate.FOLDER.resolve(NAME);
  private static final Analyzer ANALYZER = SampleEstate.analyzer();

  private CobolFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    // The limits on nesting are set for the stack of a worker.
    Workers.map(List.of(input), 1, CobolFuzzer::isAnalysed);
  }

  private static boolean isAnalysed(byte[] input) {
    try {
      SourceFile file = new SourceFile(PATH, NAME, input, ANALYZER.settings().source());
      UnitAnalysis analysis = ANALYZER.check(ANALYZER.parse(file));
      analysis.programs().forEach(facts -> Summarizer.summarize(facts.scope(), facts.flow()));
      return true;
    } catch (RefusedException allowed) {
      return false;
    }
  }
}
