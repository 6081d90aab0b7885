package org.coboldeadcode.preprocess;

/** Sizes past which a file is refused, each well above what real programs reach. */
public final class Limits {
  public static final int FILE_BYTES = 32 << 20;
  public static final int LINES = 1_000_000;
  public static final int LINE_LENGTH = 65_535;
  public static final int WORD_LENGTH = 65_535;
  public static final int COPY_DEPTH = 50;
  public static final int COPY_STATEMENTS = 50_000;
  public static final int EXPANDED_WORDS = 1_500_000;
  public static final int STATEMENT_NESTING = 2_000;
  public static final int BRACKET_NESTING = 200;
  public static final int PROGRAMS = 1_000;
  public static final int PROGRAM_NESTING = 100;
  public static final int OPERAND_PARTS = 2_000;

  private Limits() {}
}
