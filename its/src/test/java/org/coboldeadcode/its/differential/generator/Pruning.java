package org.coboldeadcode.its.differential.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coboldeadcode.its.differential.generator.Program.Paragraph;
import org.coboldeadcode.its.differential.generator.Program.Section;
import org.coboldeadcode.its.differential.generator.Statement.Arm;
import org.coboldeadcode.its.differential.generator.Statement.Choice;
import org.coboldeadcode.its.differential.generator.Statement.InlinePerform;

/** Drops a random share of a program's parts, and mostly leaves a program that still compiles. */
final class Pruning {
  private final Program program;
  private final Chance chance;
  private final int percent;

  /** The words of all statements, among which are the names of the procedures that must stay. */
  private final Set<String> words;

  Pruning(Program program, Chance chance, int percent) {
    this.program = program;
    this.chance = chance;
    this.percent = percent;
    words =
        Stream.concat(
                program.statements().map(Statement::text),
                program.surroundings().members().values().stream().flatMap(List::stream))
            .flatMap(text -> Stream.of(text.split("[ ():]")))
            .collect(Collectors.toSet());
  }

  Program result() {
    List<Section> sections = new ArrayList<>();
    for (Section section : program.sections()) {
      List<Paragraph> paragraphs =
          section.paragraphs().stream()
              .filter(each -> stays(each.name()))
              .map(this::paragraph)
              .toList();
      if (!paragraphs.isEmpty() || words.contains(section.name())) {
        sections.add(new Section(section.id(), section.name(), paragraphs));
      }
    }
    String text =
        new Program(program.seed(), List.of(), sections, program.surroundings())
            .statements()
            .flatMap(Pruning::texts)
            .collect(Collectors.joining(" "));
    List<DataRecord> data =
        program.data().stream()
            .filter(record -> text.contains(record.key()) || chance.percent(50))
            .toList();
    List<Program> contained =
        program.surroundings().contained().stream()
            .map(inner -> new Pruning(inner, chance, percent).result())
            .toList();
    return new Program(
        program.seed(), data, sections, program.surroundings().withContained(contained));
  }

  private static Stream<String> texts(Statement statement) {
    List<Arm> arms = statement instanceof Choice choice ? choice.arms() : List.of();
    return Stream.concat(
        Stream.of(statement.text()), arms.stream().flatMap(arm -> arm.phrases().stream()));
  }

  private boolean stays(String procedure) {
    return words.contains(procedure) || !chance.percent(percent);
  }

  private Paragraph paragraph(Paragraph paragraph) {
    boolean altered =
        program
            .statements()
            .anyMatch(
                each ->
                    each instanceof Statement.Alter alter && alter.paragraph() == paragraph.id());
    if (altered) {
      return paragraph;
    }
    return new Paragraph(
        paragraph.id(),
        paragraph.name(),
        paragraph.sentences().stream().map(this::block).filter(block -> !block.isEmpty()).toList());
  }

  private List<Statement> block(List<Statement> block) {
    return block.stream().flatMap(this::statement).toList();
  }

  private Stream<Statement> statement(Statement statement) {
    if (chance.percent(percent)) {
      return statement instanceof Choice choice && chance.percent(50)
          ? block(chance.among(choice.arms()).body()).stream()
          : Stream.of();
    }
    if (statement instanceof Choice choice) {
      List<Arm> arms =
          choice.arms().stream().map(arm -> new Arm(arm.phrases(), body(arm.body()))).toList();
      return Stream.of(
          new Choice(choice.id(), choice.text(), choice.pick(), arms, choice.terminator()));
    }
    if (statement instanceof InlinePerform perform) {
      return Stream.of(
          new InlinePerform(perform.id(), perform.text(), perform.loop(), body(perform.body())));
    }
    return Stream.of(statement);
  }

  private List<Statement> body(List<Statement> body) {
    List<Statement> left = block(body);
    return left.isEmpty() ? List.of(ActionGenerator.trace(body.get(0).id())) : left;
  }
}
