package org.coboldeadcode.sonar;

import java.util.stream.Stream;
import org.sonar.api.ce.measure.Measure;
import org.sonar.api.ce.measure.MeasureComputer;
import org.sonar.api.measures.Metric;

/** Adds up the measures of each folder, and derives the density at every level. */
public final class DeadCodeTotals implements MeasureComputer {
  @Override
  public MeasureComputerDefinition define(MeasureComputerDefinitionContext context) {
    return context
        .newDefinitionBuilder()
        .setOutputMetrics(
            Stream.concat(DeadCodeMetrics.SUMS.stream(), Stream.of(DeadCodeMetrics.DENSITY))
                .map(Metric::key)
                .toArray(String[]::new))
        .build();
  }

  @Override
  public void compute(MeasureComputerContext context) {
    for (Metric<Integer> metric : DeadCodeMetrics.SUMS) {
      // The sensor has measured the project itself: a pull request shows only changed files here.
      if (context.getMeasure(metric.key()) == null) {
        addUp(context, metric.key());
      }
    }
    Measure dead = context.getMeasure(DeadCodeMetrics.DEAD_LINES.key());
    Measure code = context.getMeasure(DeadCodeMetrics.CODE_LINES.key());
    if (dead != null && code != null && code.getIntValue() > 0) {
      context.addMeasure(
          DeadCodeMetrics.DENSITY.key(), 100.0 * dead.getIntValue() / code.getIntValue());
    }
  }

  /** Where there is no COBOL there is no measure, rather than a zero. */
  private static void addUp(MeasureComputerContext context, String metric) {
    int sum = 0;
    boolean measured = false;
    for (Measure child : context.getChildrenMeasures(metric)) {
      sum += child.getIntValue();
      measured = true;
    }
    if (measured) {
      context.addMeasure(metric, sum);
    }
  }
}
