package org.coboldeadcode.sonar;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.flow.Procedures;
import org.coboldeadcode.model.ProgramModel;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.source.SourceFile;
import org.coboldeadcode.symbols.Symbols;
import org.sonar.api.batch.fs.InputFile;
import org.sonar.api.batch.fs.TextRange;
import org.sonar.api.batch.sensor.SensorContext;
import org.sonar.api.batch.sensor.symbol.NewSymbol;
import org.sonar.api.batch.sensor.symbol.NewSymbolTable;

/** Lets a click on a name in SonarQube light up its other mentions in the program. */
final class SymbolTableSaver implements Analyzer.Progress {
  private final SensorContext context;
  private final Map<String, InputFile> inputs;

  SymbolTableSaver(SensorContext context, Map<String, InputFile> inputs) {
    this.context = context;
    this.inputs = inputs;
  }

  @Override
  public void advanced(int done, int total) {
    // The scanner shows no progress within a sensor.
  }

  @Override
  public void analyzed(UnitAnalysis analysis) {
    SourceFile source = analysis.unit().text().file();
    InputFile input = inputs.get(source.name());
    if (input != null && !analysis.models().isEmpty()) {
      save(new IndexedFile(input, source.lineCount()), mentionsByDeclaration(analysis));
    }
  }

  private static Map<Token, List<Token>> mentionsByDeclaration(UnitAnalysis analysis) {
    Map<Token, List<Token>> mentions = new LinkedHashMap<>();
    Symbols.of(analysis.unit())
        .forEachMention((mention, symbol) -> add(mentions, symbol.declaration(), mention));
    for (ProgramModel program : analysis.models()) {
      Procedures procedures = program.flow().procedures();
      for (Procedure procedure : procedures.all()) {
        for (Procedures.Mention mention : procedures.mentionsOf(procedure)) {
          Token qualifier = mention.name().section();
          boolean qualifies = qualifier != null && procedure instanceof Procedure.Section;
          add(
              mentions,
              procedure.name(),
              qualifies ? mention.name().span().last() : mention.name().name());
        }
      }
    }
    return mentions;
  }

  private static void add(Map<Token, List<Token>> mentions, Token declaration, Token mention) {
    mentions.computeIfAbsent(declaration, key -> new ArrayList<>(List.of(key))).add(mention);
  }

  /** The scanner's files and report are not safe for several threads. */
  private synchronized void save(IndexedFile file, Map<Token, List<Token>> mentions) {
    if (!file.isOurs()) {
      return;
    }
    NewSymbolTable table = context.newSymbolTable().onFile(file.input());
    Set<TextRange> taken = new HashSet<>();
    for (List<Token> tokens : mentions.values()) {
      // For a name that a copybook declares, its first mention stands in for the declaration.
      NewSymbol symbol = null;
      for (Token token : tokens) {
        TextRange range =
            isWrittenOut(token)
                ? file.range(token.line(), token.offset(), token.endOffset()).orElse(null)
                : null;
        if (range != null && taken.add(range)) {
          symbol = symbol == null ? table.newSymbol(range) : symbol.newReference(range);
        }
      }
    }
    table.save();
  }

  private static boolean isWrittenOut(Token token) {
    return token.inclusion() == null && !token.isReplaced() && token.line() == token.endLine();
  }
}
