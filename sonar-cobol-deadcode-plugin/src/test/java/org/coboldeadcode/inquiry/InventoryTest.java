package org.coboldeadcode.inquiry;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InventoryTest {
  @TempDir private Path folder;

  @Test
  void aProgramHasItsDeadShareItsUsersAndWhatItLacks() throws IOException {
    JsonObject wages = member("WAGES.cbl");

    assertThat(wages.get("codeLines").getAsInt()).isEqualTo(17);
    assertThat(wages.get("deadLines").getAsInt()).isEqualTo(4);
    assertThat(wages.get("deadShare").getAsDouble()).isEqualTo(23.5);
    assertThat(wages.get("usedBy").toString()).contains("NIGHT");
    assertThat(wages.get("missing").toString()).contains("ABSENT");
  }

  @Test
  void aCallFromDeadCodeIsNoUse() throws IOException {
    JsonObject relic = member("RELIC.cbl");

    assertThat(relic.get("used").getAsBoolean()).isFalse();
    assertThat(relic.get("usedBy").toString()).contains("WAGES (dead code)");
  }

  @Test
  void aProfileNamesSubsystemsAndObsoleteStatements() {
    ProgramProfile relic = SurveyedEstate.in(folder).profiles().get("RELIC.cbl");

    assertThat(relic.subsystems()).containsExactly("Db2");
    assertThat(relic.obsolete()).isEqualTo(Map.of("NEXT SENTENCE", 1));
  }

  private JsonObject member(String path) throws IOException {
    SurveyedEstate estate = SurveyedEstate.in(folder);
    StringWriter json = new StringWriter();
    InventoryWriter.write(
        new Inventory(estate.analyzer(), estate.survey(), estate.profiles()),
        TableFormat.JSON,
        json);
    return JsonParser.parseString(json.toString())
        .getAsJsonObject()
        .getAsJsonArray("members")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .filter(member -> member.get("path").getAsString().equals(path))
        .findFirst()
        .orElseThrow();
  }
}
