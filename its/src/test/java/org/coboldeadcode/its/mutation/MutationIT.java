package org.coboldeadcode.its.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coboldeadcode.its.differential.GeneratedEstate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pitest.mutationtest.engine.Mutant;
import org.pitest.mutationtest.engine.MutationDetails;

/** See docs/testing.md. */
class MutationIT {
  /** What came of one mutant. In none of these ways did an edit change a program's output. */
  private enum Fate {
    /** The run crashed or did not end. */
    WROTE_NOTHING,
    NOTHING_REFUSED,
    /** Edits were refused, but the programs' inputs do not show harm in them. */
    REFUSED,
    /** Edits were refused that break a program when the verifier is switched off. */
    HARM_PREVENTED
  }

  private static final long SEED = Long.getLong("mutation.seed", 1);
  private static final int PROGRAMS = Integer.getInteger("mutation.programs", 22);
  private static final int MUTANTS_EACH = Integer.getInteger("mutation.count", 35);
  private static final Mutants MUTANTS = new Mutants();

  private static GeneratedEstate estate;
  private static MutatedProduct product;
  private static Duration patience;
  private static boolean harmPrevented;

  @BeforeAll
  static void fixWithNoMutant(@TempDir Path folder) throws IOException {
    estate = GeneratedEstate.generate(SEED, PROGRAMS, folder.resolve("compiler"));
    estate.writeTo(folder.resolve("estate"));
    product = new MutatedProduct(folder.resolve("estate"), folder.resolve("runs"));
    Instant start = Instant.now();
    MutatedProduct.Run run = product.fix(Duration.ofMinutes(10)).orElseThrow();
    // This run had a cold JVM, so only a mutant that loops takes twice as long.
    patience = Duration.between(start, Instant.now()).multipliedBy(2);
    assertThat(run.refused()).as("refusals with no mutant").isZero();
    assertThat(estate.differencesIn(run.edited())).isEmpty();
  }

  @AfterAll
  static void stop() {
    product.close();
    assertThat(harmPrevented).as("a mutant that only the verifier stops").isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void noFaultInAnAnalysisChangesWhatAProgramDoes(Mutants.Analysis analysis) throws IOException {
    Map<Fate, Integer> fates = new EnumMap<>(Fate.class);
    List<String> escaped = new ArrayList<>();
    List<MutationDetails> all = MUTANTS.of(analysis, SEED);
    for (MutationDetails mutation : all.subList(0, Math.min(MUTANTS_EACH, all.size()))) {
      Mutant mutant = MUTANTS.make(mutation);
      Optional<MutatedProduct.Run> run = product.fix(patience, mutant);
      if (run.isPresent()) {
        estate.differencesIn(run.get().edited()).stream()
            .limit(1)
            .forEach(change -> escaped.add(describe(mutation) + ": " + change));
      }
      fates.merge(run.isEmpty() ? Fate.WROTE_NOTHING : fateOf(mutant, run.get()), 1, Integer::sum);
    }

    System.out.printf("%s, a sample of %d mutants: %s%n", analysis, all.size(), fates);
    assertThat(escaped).as("edits that changed a program").isEmpty();
    harmPrevented |= fates.containsKey(Fate.HARM_PREVENTED);
  }

  private static Fate fateOf(Mutant mutant, MutatedProduct.Run run) throws IOException {
    if (run.refused() == 0) {
      return Fate.NOTHING_REFUSED;
    }
    Optional<MutatedProduct.Run> unguarded = product.fix(patience, mutant, MUTANTS.blindVerifier());
    return unguarded.isPresent() && !estate.differencesIn(unguarded.get().edited()).isEmpty()
        ? Fate.HARM_PREVENTED
        : Fate.REFUSED;
  }

  private static String describe(MutationDetails mutation) {
    return "%s:%d %s"
        .formatted(mutation.getFilename(), mutation.getLineNumber(), mutation.getDescription());
  }
}
