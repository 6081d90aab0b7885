package org.coboldeadcode.symbols;

import java.io.IOException;
import java.nio.file.Path;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.Estates;
import org.coboldeadcode.analysis.Settings;

/** Declares the names of a small program. */
final class Scopes {
  private Scopes() {}

  static Scope of(Path folder, String divisions) throws IOException {
    Path file = Estates.write(folder, "SAMPLE.cbl", Estates.program("SAMPLE", divisions));
    Analyzer analyzer = new Analyzer(Settings.defaults(folder));
    return Symbols.of(analyzer.parse(analyzer.read(file))).scopes().get(0);
  }
}
