package org.coboldeadcode.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TransactionTest {
  /** The files after each step of {@link #transaction}. */
  private static final List<String> STATES =
      List.of(
          "{gone=0, one=0, sub/two=0}",
          "{gone=0, one=1, sub/two=0}",
          "{gone=0, one=1, sub/two=1}",
          "{gone=0, one=2, sub/two=1}",
          "{one=2, sub/two=1}",
          "{new=1, one=2, sub/two=1}");

  /** Four files are staged, four kept and four renamed, and one is deleted. */
  private static final int OPERATIONS = 13;

  @TempDir Path folder;

  /** Fails the operations with some numbers, and notes what a kill before each would leave. */
  private final class FailingDisk extends Disk {
    final Set<String> states = new LinkedHashSet<>();
    private final Predicate<Integer> fails;
    private int operations;

    FailingDisk(Predicate<Integer> fails) {
      this.fails = fails;
    }

    private void next() throws IOException {
      states.add(state());
      if (fails.test(operations++)) {
        throw new IOException("No space left on device");
      }
    }

    @Override
    void create(Path file, Path model, AtomicFile.Content content) throws IOException {
      super.create(file, model, content);
      next();
    }

    @Override
    void keep(Path file, Path copy) throws IOException {
      next();
      super.keep(file, copy);
    }

    @Override
    void rename(Path from, Path to) throws IOException {
      next();
      super.rename(from, to);
    }

    @Override
    void delete(Path file) throws IOException {
      next();
      super.delete(file);
    }
  }

  @BeforeEach
  void writeFiles() throws IOException {
    Files.createDirectory(folder.resolve("sub"));
    for (String name : List.of("gone", "one", "sub/two")) {
      Files.writeString(folder.resolve(name), "0");
    }
  }

  static IntStream operations() {
    return IntStream.range(0, OPERATIONS);
  }

  @Test
  void passesThroughItsStepsAndNoOtherState() throws IOException {
    FailingDisk disk = new FailingDisk(operation -> false);

    transaction(disk).commit();

    disk.states.add(state());
    assertThat(disk.states).containsExactlyElementsOf(STATES);
    assertThat(disk.operations).isEqualTo(OPERATIONS);
    assertThat(files()).noneMatch(WorkFiles::isWorkFile);
  }

  @ParameterizedTest
  @MethodSource("operations")
  void oneFailureLeavesEverythingAsItWas(int failing) throws IOException {
    FailingDisk disk = new FailingDisk(operation -> operation == failing);

    assertThatThrownBy(transaction(disk)::commit)
        .hasMessageContaining("No space left")
        .isInstanceOfSatisfying(
            Transaction.Aborted.class, failure -> assertThat(failure.stepsInEffect()).isZero());

    assertThat(state()).isEqualTo(STATES.get(0));
    assertThat(disk.states).isSubsetOf(STATES);
    assertThat(files()).noneMatch(WorkFiles::isWorkFile);
  }

  @ParameterizedTest
  @MethodSource("operations")
  void saysWhatRemainsWhenTheDiskStaysBroken(int firstFailing) throws IOException {
    AtomicInteger remaining = new AtomicInteger();

    assertThatThrownBy(transaction(new FailingDisk(operation -> operation >= firstFailing))::commit)
        .isInstanceOfSatisfying(
            Transaction.Aborted.class, failure -> remaining.set(failure.stepsInEffect()));

    assertThat(state()).isEqualTo(STATES.get(remaining.get()));
  }

  private Transaction transaction(Disk disk) {
    Transaction transaction = new Transaction(disk);
    transaction.write(folder.resolve("one"), out -> out.write('1'));
    transaction.write(folder.resolve("sub/two"), out -> out.write('1'));
    transaction.write(folder.resolve("one"), out -> out.write('2'));
    transaction.delete(folder.resolve("gone"));
    transaction.write(folder.resolve("new"), out -> out.write('1'));
    return transaction;
  }

  private String state() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (Path file : files()) {
      if (!WorkFiles.isWorkFile(file)) {
        contents.put(folder.relativize(file).toString().replace('\\', '/'), Files.readString(file));
      }
    }
    return contents.toString();
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }
}
