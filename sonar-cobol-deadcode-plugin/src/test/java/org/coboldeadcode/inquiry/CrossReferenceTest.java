package org.coboldeadcode.inquiry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.inquiry.CrossReference.Declaration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrossReferenceTest {
  @TempDir private Path folder;

  @Test
  void eachMentionHasItsAccessAndWhetherItIsLive() throws IOException {
    assertThat(declarations("RATE", "WAGES.cbl").get(0).mentions())
        .map(
            each ->
                each.line() + " " + each.access() + " " + each.procedure() + " " + each.isLive())
        .containsExactly(
            "6 write MAIN-LINE true",
            "7 read MAIN-LINE true",
            "13 read-write RAISE-IT true",
            "17 read-write OLD-STEP false");
  }

  @Test
  void aProcedureIsMentionedByItsPerforms() throws IOException {
    assertThat(declarations("OLD-STEP", "WAGES.cbl").get(0).mentions())
        .map(each -> each.line() + " " + each.access() + " " + each.isLive())
        .containsExactly("15 perform false");
  }

  @Test
  void mergingListsACopybooksNameOnceForAllPrograms() throws IOException {
    List<Declaration> merged = CrossReference.merge(declarations("RATE", "WAGES.cbl", "RELIC.cbl"));

    assertThat(merged).map(Declaration::path).containsExactly("RATES.cpy");
    assertThat(merged.get(0).mentions())
        .map(CrossReference.Mention::program)
        .contains("WAGES", "RELIC");
  }

  private List<Declaration> declarations(String name, String... paths) throws IOException {
    SurveyedEstate estate = SurveyedEstate.in(folder);
    List<Declaration> all = new ArrayList<>();
    for (String path : paths) {
      all.addAll(CrossReference.of(estate.analyzer(), estate.file(path)));
    }
    return all.stream().filter(each -> each.name().equals(name)).toList();
  }
}
