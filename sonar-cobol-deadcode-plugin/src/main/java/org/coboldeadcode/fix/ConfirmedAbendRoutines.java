package org.coboldeadcode.fix;

import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.fix.verify.Verifier;
import org.coboldeadcode.preprocess.RefusedException;
import org.coboldeadcode.source.SourceFile;

/**
 * The called programs that the verifier may take never to return: those that the user named, and
 * those that the scan inferred and in which the verifier, too, finds no way back.
 */
final class ConfirmedAbendRoutines {
  private final Analyzer analyzer;
  private final Map<Location, Boolean> confirmed = new ConcurrentHashMap<>();

  ConfirmedAbendRoutines(Analyzer analyzer) {
    this.analyzer = analyzer;
  }

  /** Tells, by the upper-case name in a CALL of this file, whether the CALL never returns. */
  Predicate<String> calledFrom(SourceFile caller) {
    return calledFrom(caller, Set.of());
  }

  /** {@code asking} are the routines whose own verdict waits for this one, and so cannot help. */
  private Predicate<String> calledFrom(SourceFile caller, Set<Location> asking) {
    return name -> {
      Location routine = analyzer.inferredAbendRoutines(caller).get(name);
      return analyzer.settings().noReturn().contains(name)
          || (routine != null && !asking.contains(routine) && isConfirmed(name, routine, asking));
    };
  }

  private boolean isConfirmed(String name, Location routine, Set<Location> asking) {
    Boolean known = confirmed.get(routine);
    if (known != null) {
      return known;
    }
    Set<Location> waiting = new HashSet<>(asking);
    waiting.add(routine);
    boolean neverReturns = neverReturns(name, routine, waiting);
    if (neverReturns || asking.isEmpty()) {
      confirmed.put(routine, neverReturns);
    }
    return neverReturns;
  }

  private boolean neverReturns(String name, Location routine, Set<Location> asking) {
    try {
      SourceFile file = analyzer.read(analyzer.settings().baseDirectory().resolve(routine.path()));
      return Verifier.neverReturns(
          name, analyzer.modelsOf(analyzer.parse(file)), calledFrom(file, asking));
    } catch (IOException | RefusedException unreadable) {
      return false;
    }
  }
}
