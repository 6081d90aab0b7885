package org.coboldeadcode.symbols;

import org.coboldeadcode.preprocess.Token;
import org.jspecify.annotations.Nullable;

/** Something that the ENVIRONMENT or DATA division declares. Symbols compare by identity. */
public sealed interface Symbol permits DataItem, DataFile {
  /** Its name in upper case, or FILLER. */
  String name();

  /** Its name where it is declared, or the level number of a FILLER. */
  Token declaration();

  /** What can qualify its name: its group, or the file of a record. */
  @Nullable Symbol owner();
}
