package org.coboldeadcode.inquiry;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.inquiry.CrossReference.Declaration;
import org.coboldeadcode.inquiry.CrossReference.Mention;
import org.coboldeadcode.report.Csv;
import org.coboldeadcode.report.Plain;

/** Writes a cross-reference piece by piece, as that of a large estate has millions of lines. */
public abstract class CrossReferenceWriter {
  private static final int SCHEMA = 1;

  private CrossReferenceWriter() {}

  public static CrossReferenceWriter open(TableFormat format, Writer out) throws IOException {
    return switch (format) {
      case TEXT -> new AsText(out);
      case CSV -> new AsCsv(out);
      case JSON -> new AsJson(out);
    };
  }

  public abstract void write(Declaration declaration) throws IOException;

  public void finish() throws IOException {}

  private static final class AsText extends CrossReferenceWriter {
    private final Writer out;
    private String program = "";

    AsText(Writer out) {
      this.out = out;
    }

    @Override
    public void write(Declaration declaration) throws IOException {
      if (!declaration.program().equals(program)) {
        out.write(program.isEmpty() ? "" : "\n");
        program = declaration.program();
        line("Program " + program);
      }
      String indent = program.isEmpty() ? "" : "  ";
      line(
          "%s%s  %s  %s%s"
              .formatted(
                  indent,
                  declaration.name(),
                  declaration.kind(),
                  Plain.place(declaration.path(), declaration.line()),
                  declaration.mentions().isEmpty() ? "  (no reference)" : ""));
      for (Mention mention : declaration.mentions()) {
        String holder = (program.isEmpty() ? mention.program() + " " : "") + mention.procedure();
        line(
            "%s    %-10s  %s  %s  %s%s"
                .formatted(
                    indent,
                    mention.access(),
                    mention.isLive() ? "live" : "DEAD",
                    Plain.place(mention.path(), mention.line()),
                    mention.statement(),
                    holder.isBlank() ? "" : " in " + holder.strip()));
      }
    }

    private void line(String text) throws IOException {
      out.write(Plain.printable(text) + "\n");
    }
  }

  private static final class AsCsv extends CrossReferenceWriter {
    private final Csv csv;

    AsCsv(Writer out) throws IOException {
      csv =
          new Csv(
              out,
              List.of(
                  "name",
                  "kind",
                  "program",
                  "access",
                  "path",
                  "line",
                  "live",
                  "statement",
                  "procedure"));
    }

    @Override
    public void write(Declaration declaration) throws IOException {
      String path = declaration.path();
      row(declaration, declaration.program(), "declaration", path, declaration.line(), "", "", "");
      for (Mention each : declaration.mentions()) {
        row(
            declaration,
            each.program(),
            each.access(),
            each.path(),
            each.line(),
            each.isLive(),
            each.statement(),
            each.procedure());
      }
    }

    private void row(Declaration declaration, Object... rest) throws IOException {
      List<Object> row = new ArrayList<>(List.of(declaration.name(), declaration.kind()));
      row.addAll(List.of(rest));
      csv.row(row);
    }
  }

  private static final class AsJson extends CrossReferenceWriter {
    private final Writer out;
    private final JsonWriter json;

    AsJson(Writer out) throws IOException {
      this.out = out;
      json = new JsonWriter(out);
      json.setIndent("  ");
      json.beginObject().name("schema").value(SCHEMA).name("declarations").beginArray();
    }

    @Override
    public void write(Declaration declaration) throws IOException {
      json.beginObject();
      json.name("name").value(declaration.name());
      json.name("kind").value(declaration.kind());
      json.name("program").value(declaration.program());
      json.name("path").value(declaration.path());
      json.name("line").value(declaration.line());
      json.name("references").beginArray();
      for (Mention mention : declaration.mentions()) {
        json.beginObject();
        json.name("program").value(mention.program());
        json.name("access").value(mention.access());
        json.name("path").value(mention.path());
        json.name("line").value(mention.line());
        json.name("live").value(mention.isLive());
        json.name("statement").value(mention.statement());
        json.name("procedure").value(mention.procedure());
        json.endObject();
      }
      json.endArray().endObject();
    }

    @Override
    public void finish() throws IOException {
      json.endArray().endObject();
      out.write('\n');
    }
  }
}
