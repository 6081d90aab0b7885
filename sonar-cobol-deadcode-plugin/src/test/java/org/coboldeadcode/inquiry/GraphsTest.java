package org.coboldeadcode.inquiry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphsTest {
  @TempDir private Path folder;

  @Test
  void theHierarchyPutsDeadProceduresLast() throws IOException {
    assertThat(ofWages().procedures(Graphs.Format.TREE, false))
        .containsSubsequence(
            "WAGES ", "─ MAIN-LINE ", "│  └─ RAISE-IT ", "─ OLD-RUN (dead)", "─ OLD-STEP (dead)");
  }

  @Test
  void theCallGraphHoldsTheJobAndAProgramWithoutSource() {
    assertThat(ofWages().calls(Graphs.Format.DOT, false)).contains("NIGHT", "ABSENT", "RELIC");
  }

  @Test
  void likeArrowsAreDrawnOnceAndNoneToABoxThatIsNotThere() {
    Drawing drawing = new Drawing("calls");
    drawing.box("a", "A", Drawing.Look.START);
    drawing.box("b", "B", Drawing.Look.PLAIN);
    drawing.arrow("a", "b", Drawing.Line.CALL, "CALL");
    drawing.arrow("a", "b", Drawing.Line.CALL, "LINK");
    drawing.arrow("a", "c", Drawing.Line.CALL, "XCTL");

    assertThat(drawing.toDot())
        .containsOnlyOnce("->")
        .contains("CALL", "LINK")
        .doesNotContain("XCTL");
    assertThat(drawing.toMermaid()).containsOnlyOnce("-->").contains("CALL", "LINK");
  }

  private Graphs ofWages() {
    SurveyedEstate estate = SurveyedEstate.in(folder);
    return new Graphs(estate.analyzer(), estate.survey(), List.of(estate.file("WAGES.cbl")), null);
  }
}
