package org.coboldeadcode.its.differential;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.coboldeadcode.its.differential.Fault.Kind;
import org.coboldeadcode.its.differential.Fault.Stage;
import org.coboldeadcode.its.differential.generator.Specimen;
import org.coboldeadcode.its.differential.runner.Gnucobol;
import org.coboldeadcode.its.differential.translator.Toolchain;

/** Tries the product on the programs of a range of seeds, and shrinks one that shows a fault. */
final class Differential {
  /** Enough to make the start of the product's process a small part of its cost. */
  private static final int BATCH = 1000;

  private static final int MOST_ROUNDS = 12;

  private final Product product;
  private final Path folder;
  private final Tally tally = new Tally();

  Differential(Product product, Path folder) {
    this.product = product;
    this.folder = folder;
  }

  /**
   * Prints what the programs covered, and returns it.
   *
   * @throws AssertionError with each fault, and the program of the first one
   */
  Tally check(long firstSeed, int count, List<Stage> stages) throws IOException {
    List<Fault> faults = run(firstSeed, count, stages);
    System.out.println(tally);
    if (faults.isEmpty()) {
      return tally;
    }
    System.out.println("The number in a program's name is its seed.");
    faults.stream().map(Fault::summary).forEach(System.out::println);
    boolean shrink = Boolean.parseBoolean(System.getProperty("differential.shrink", "true"));
    Fault first = shrink ? shrink(faults.get(0)) : faults.get(0);
    throw new AssertionError(
        faults.size()
            + " faults, listed above. Here is the first:\n"
            + first.summary()
            + "\n"
            + first.specimen().listing().text());
  }

  List<Fault> run(long firstSeed, int count, List<Stage> stages) throws IOException {
    List<Fault> faults = new ArrayList<>();
    long end = firstSeed + count;
    for (long seed = firstSeed; seed < end; seed += BATCH) {
      GeneratedEstate batch =
          GeneratedEstate.generate(seed, (int) Math.min(end - seed, BATCH), folder);
      faults.addAll(new Trial(product, folder, batch, tally).run(stages));
    }
    return faults;
  }

  Tally tally() {
    return tally;
  }

  /** A fault of the same kind in as small a program as could be found. */
  Fault shrink(Fault fault) throws IOException {
    Fault smallest = fault;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<Specimen> candidates = smallest.specimen().smaller(round);
      if (candidates.isEmpty()) {
        break;
      }
      GeneratedEstate estate = new GeneratedEstate(candidates, new Gnucobol(folder));
      List<Fault> faults =
          new Trial(product, folder, estate, new Tally()).run(fault.stage().withPrerequisites());
      Optional<Fault> smaller =
          faults.stream()
              .filter(
                  each ->
                      each.kind() == Kind.ORIGINAL_IS_FAULTY || compiles(each.specimen(), estate))
              .filter(each -> each.kind() == fault.kind())
              .min(Comparator.comparingInt(each -> each.specimen().size()));
      if (smaller.isEmpty()) {
        break;
      }
      smallest = smaller.get();
    }
    return smallest;
  }

  private static boolean compiles(Specimen specimen, GeneratedEstate estate) {
    return estate.originals(Toolchain.DB2_COPROCESSOR).get(specimen).compiles();
  }
}
