package org.coboldeadcode.its.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.coboldeadcode.fix.verify.Verifier;
import org.coboldeadcode.flow.Flow;
import org.pitest.classinfo.ClassName;
import org.pitest.classpath.ClassPath;
import org.pitest.classpath.ClassloaderByteArraySource;
import org.pitest.mutationtest.engine.Mutant;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.mutationtest.engine.gregor.GregorMutater;
import org.pitest.mutationtest.engine.gregor.config.Mutator;

/** The product's classes with one fault each, as PIT's default operators make them. */
final class Mutants {
  /** The analyses that raise findings. */
  enum Analysis {
    FLOW,
    VALUES,
    LIVENESS
  }

  private static final Set<String> LIVENESS =
      Set.of("Liveness", "DeadStoreFinder", "StoringStatements", "SharedStorage");

  private final GregorMutater mutater =
      new GregorMutater(
          ClassloaderByteArraySource.fromContext(),
          method -> !method.getName().equals("<clinit>"),
          Mutator.newDefaults());

  /** Every mutation of an analysis, in an order that the seed fixes. */
  List<MutationDetails> of(Analysis analysis, long seed) throws IOException {
    assertThat(productClasses().map(Mutants::simpleName)).containsAll(LIVENESS);
    List<MutationDetails> all = new ArrayList<>();
    productClasses()
        .filter(name -> belongsTo(analysis, name))
        .sorted()
        .forEach(name -> all.addAll(mutater.findMutations(ClassName.fromString(name))));
    Collections.shuffle(all, new Random(seed));
    return all;
  }

  Mutant make(MutationDetails mutation) {
    return mutater.getMutation(mutation.getId());
  }

  /** A verifier that finds no difference, whatever the edit. */
  Mutant blindVerifier() {
    return mutater.findMutations(ClassName.fromClass(Verifier.class)).stream()
        .filter(mutation -> mutation.getMethod().equals("differenceGiven"))
        .map(this::make)
        .findFirst()
        .orElseThrow();
  }

  private static Stream<String> productClasses() throws IOException {
    try {
      Path product =
          Path.of(Flow.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return new ClassPath(List.of(product.toFile())).classNames().stream();
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  private static String simpleName(String name) {
    return name.replaceAll(".*\\.|\\$.*", "");
  }

  private static boolean belongsTo(Analysis analysis, String name) {
    boolean liveness = LIVENESS.contains(simpleName(name));
    return switch (analysis) {
      case FLOW -> name.startsWith("org.coboldeadcode.flow.");
      case VALUES -> name.startsWith("org.coboldeadcode.values.") && !liveness;
      case LIVENESS -> name.startsWith("org.coboldeadcode.values.") && liveness;
    };
  }
}
