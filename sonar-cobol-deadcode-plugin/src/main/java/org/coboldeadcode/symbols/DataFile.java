package org.coboldeadcode.symbols;

import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.ast.Entry;
import org.coboldeadcode.preprocess.Token;
import org.jspecify.annotations.Nullable;

/** A file with its SELECT and its FD or SD; also a report (RD) or a message queue (CD). */
public final class DataFile implements Symbol {
  private final Token name;
  final List<DataItem> records = new ArrayList<>();
  Entry.@Nullable FileControl select;
  Entry.@Nullable FileDescription description;

  DataFile(Token name) {
    this.name = name;
  }

  @Override
  public String name() {
    return name.text();
  }

  @Override
  public Token declaration() {
    return name;
  }

  @Override
  public @Nullable Symbol owner() {
    return null;
  }

  public Entry.@Nullable FileControl select() {
    return select;
  }

  public Entry.@Nullable FileDescription description() {
    return description;
  }

  public List<DataItem> records() {
    return records;
  }

  /** Its SELECT and its description, as far as it has them. */
  public List<Entry> entries() {
    List<Entry> entries = new ArrayList<>(2);
    if (select != null) {
      entries.add(select);
    }
    if (description != null) {
      entries.add(description);
    }
    return entries;
  }

  @Override
  public String toString() {
    return name();
  }
}
