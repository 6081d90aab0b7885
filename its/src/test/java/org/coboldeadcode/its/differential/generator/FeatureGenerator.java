package org.coboldeadcode.its.differential.generator;

import java.util.List;
import java.util.Map;

/**
 * Makes the statements of one feature. They have no model: what the original program prints when it
 * is compiled and run is the measure for the edited one.
 */
interface FeatureGenerator {
  /** One use of the feature, often with a test of what it may have changed. */
  List<Statement> statements(Scene scene);

  /** What the program starts with. */
  default List<Statement> opening(Scene scene) {
    return statements(scene);
  }

  /** Paragraphs, by name, that stand below a GOBACK at the end, where only the feature leads. */
  default Map<String, List<Statement>> procedures(Scene scene) {
    return Map.of();
  }
}
