package org.coboldeadcode.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FolderLockTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"., .", "., src", "src, .", "src, src/PAY.cbl"})
  void secondRunWaitsForOneThatOverlaps(String first, String second) throws Exception {
    Files.createFile(Files.createDirectory(folder.resolve("src")).resolve("PAY.cbl"));
    FolderLock held = FolderLock.on(List.of(folder.resolve(first)), busy -> {});
    List<Path> waitedFor = new ArrayList<>();

    FolderLock.on(
            List.of(folder.resolve(second)),
            busy -> {
              waitedFor.add(busy);
              held.close();
            })
        .close();

    assertThat(waitedFor).containsExactly(folder.resolve(first).toRealPath());
    assertThat(folder.toFile().list()).containsExactly("src");
  }

  @Test
  void runsInSeparateFoldersDoNotWait() throws IOException {
    List<Path> waitedFor = new ArrayList<>();
    FolderLock held = FolderLock.on(List.of(Files.createDirectory(folder.resolve("a"))), b -> {});
    try (held) {
      FolderLock.on(List.of(Files.createDirectory(folder.resolve("b"))), waitedFor::add).close();
    }
    assertThat(waitedFor).isEmpty();
  }

  @Test
  void fileDoesNotStandForTheFoldersBesideIt() throws IOException {
    List<Path> waitedFor = new ArrayList<>();
    FolderLock held = FolderLock.on(List.of(folder.resolve("report")), busy -> {});
    try (held) {
      FolderLock.on(
              List.of(Files.createDirectory(folder.resolve("src"))),
              busy -> {
                waitedFor.add(busy);
                held.close();
              })
          .close();
    }
    assertThat(waitedFor).isEmpty();
  }

  @Test
  void clearsAwayWhatAKilledRunLeftAndNothingElse() throws IOException {
    Path below = Files.createDirectory(folder.resolve("src"));
    for (WorkFiles kind : WorkFiles.values()) {
      Files.createFile(kind.newPathIn(below));
    }
    Files.createFile(below.resolve(".own.lock"));

    try (FolderLock lock = FolderLock.on(List.of(folder), busy -> {})) {
      assertThat(lock.followsKilledRun()).isTrue();
    }

    assertThat(below.toFile().list()).containsExactly(".own.lock");
  }
}
