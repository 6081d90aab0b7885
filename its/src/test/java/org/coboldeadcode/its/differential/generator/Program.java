package org.coboldeadcode.its.differential.generator;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A generated program. Its layout follows from the seed, and a section without a name stands for
 * the paragraphs of a program that has no sections.
 */
record Program(
    long seed, List<DataRecord> data, List<Section> sections, Surroundings surroundings) {
  /** Stands for the program's name until it is given one. */
  static final String NAME = "?NAME";

  /** A program of plain COBOL. */
  Program(long seed, List<DataRecord> data, List<Section> sections) {
    this(seed, data, sections, new Surroundings(Set.of(), ""));
  }

  /** Whether the interpreter knows what each of its statements does. */
  boolean isModelled() {
    return surroundings.features().isEmpty();
  }

  record Section(int id, String name, List<Paragraph> paragraphs) {}

  /** A paragraph without a name holds the sentences that open its section. */
  record Paragraph(int id, String name, List<List<Statement>> sentences) {}

  /** Every statement, nested ones included, but not those of contained programs. */
  Stream<Statement> statements() {
    return Stream.concat(surroundings.declaratives().stream(), sections.stream())
        .flatMap(section -> section.paragraphs().stream())
        .flatMap(paragraph -> paragraph.sentences().stream())
        .flatMap(Program::flatten);
  }

  private static Stream<Statement> flatten(List<Statement> block) {
    return block.stream().flatMap(outer -> Stream.concat(Stream.of(outer), nested(outer)));
  }

  private static Stream<Statement> nested(Statement statement) {
    if (statement instanceof Statement.Choice choice) {
      return choice.arms().stream().flatMap(arm -> flatten(arm.body()));
    }
    return statement instanceof Statement.InlinePerform loop ? flatten(loop.body()) : Stream.of();
  }
}
